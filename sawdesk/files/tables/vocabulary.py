"""The words of column headings in English, Portuguese and Spanish: in lower case and without accents."""

from __future__ import annotations

from sawdesk.model.job import Table

# Each spelling stands for the first word of its line.
_SYNONYMS = """
    thickness thicknesses thick thk thck espessura espessuras esp espess espesor grosor grueso grossura
    width widths wide wd wdt wdth breadth largura larguras larg ancho anchura
    length lengths len lgth lng long comprimento comprimentos comp compr largo largos longitud longitudes
    quantity quantities qty qnty qnt quant quantidade quantidades qtd qtde qde qt cantidad cant cantd ctd
    quantity count tally copies copias repeticoes repeticiones instances instancias
    quantity qtdade qtdes qtds qtys frequency freq frequencia frecuencia many quantas cuantas
    order ordered demand required needed pedido pedida pedidas pedidos demanda encomenda
    order solicitada solicitado requerida req reqd necessaria necesaria
    number no nos nr num numero n
    price prices rate preco precos precio precios
    value valor
    cost costs custo custos costo coste
    name names nome nombre label
    description desc descricao descr descripcion designation designacao denominacion
    description designacion discriminacao especificacao detalle title
    product produto producto article artigo articulo
    material materials materiais materiales
    species especie especies
    part member component element parte componente elemento miembro
    item
    code mark codigo cod ref reference referencia sku id
    size sizes section dimension dimensions dimensao dimensoes dimensiones medida medidas bitola bitolas
    size secao seccao seccion escuadria tamanho tamano
    sawn rough green target actual real serrada serrado bruta bruto verde aserrado aserrada
    sawn rgh raw cut cutting blank gross corte
    sold nominal finished dry final vendida vendido seca seco acabada acabado comercial
    sold finish net planed dressed liquido liquida neto neta aparelhado aparelhada cepillado cepillada
    sold fin bbox
    allowed permitidos permitido admitidos admissiveis
    wane esmoado esmoada gema menguante
    edge canto borda
    face cara
    pith medula
    heart coracao corazon
    grain rings aneis anillos veta gra orientation orientacao orientacion
    edges bordas bordes cantos
    live natural naturais naturales
    step steps increment passo paso incremento
    market mercado
    limit limite
    clearance distance distancia folga afastamento separacion holgura
    enabled active use used on include ativo ativa usar uso activo activa habilitado habilitada
    diameter diameters diam dia diametro diametros ø ⌀ φ sed
    small top tip minor min minimum minima least menor
    small fina fino ponta punta topo minimo delgado delgada rabiza
    large big butt bottom led major maior mayor grossa grosso gruesa base coz
    max maximum maximo maxima greatest to ate hasta
    mean average avg mid middle midpoint medio media meio central centro promedio mitad
    breast dbh dap cap
    girth circumference circ circunferencia rodo roda perimeter perimetro contorno
    girth girths circumferences circunferencias circunf circum rodos perimetros
    volume vol volumen cubagem cubicacion
    amount importe monto extended
    running linear lineal lin lineares lineais lineales corrido corridos
    standard padrao estandar
    all todas todos
    bark casca corteza
    under inside sem sin sob bajo
    stock inventory available yard hand estoque disponivel disponiveis disponibilidade patio existencia
    stock existencias inventario disponible disponibles disponibilidad
    taper conicidade conicidad afilamento ahusamiento
    ovality ovalidade ovalizacao ovalidad ovalizacion
    sweep bow curvatura flecha tortuosidade arqueamento
    class classe clase classes diametrica
    piece board lumber timber peca tabua pieza tabla madeira madera
    pieces boards pcs pc pecas tabuas piezas tablas pzas pzs pz unidades units uds unds
    log tora toro troza trozo tronco rollizo
    logs toras toros trozas trozos troncos rollizos
    height depth high deep ht hgt altura alto alt profundidade profundidad peralte fondo
    unit unidade unidad u un und unid uom um
    each ea unitario unitaria cada
    total totals totais totales subtotal sum soma suma somatorio
"""
WORD = {spelling: line.split()[0] for line in _SYNONYMS.strip().splitlines() for spelling in line.split()}
_FILLERS = "of the at in per by for as end de da do das dos del la el em en na por para extremo how"
FILLERS = frozenset(_FILLERS.split())


# Alone, these head the kind of wood. In “Lumber size” they stand for the piece.
WOOD_WORDS = ("lumber", "timber", "wood", "madeira", "madera")


def spellings(*words: str) -> str:
    """A pattern for any spelling of these words."""
    return rf"\b(?:{'|'.join(spelling for spelling, word in WORD.items() if word in words)})\b"


GIRTH = spellings("girth")
FOREIGN_UNITS = r"(?:yds?|yards|jardas?|yardas?|varas?|palmos?|tenths|eighths|sixteenths|decimos)"
# In a typed line, these after a number show that it counts boards, and is in no unit.
PART_NAMES = (
    r"(?:(?:stud|joist|rafter|beam|post|plank|batten|sill|timber|rail|slat|leg|plate|purlin|sleeper|brace|picket"
    r"|viga|vigota|caibro|ripa|sarrafo|prancha|barrote|pontalete|pilar|poste|dormente|terca|vigueta|cabio"
    r"|tirante|tablon|liston|polin|barrote|durmiente|cuarton|alfajia)(?:e?s)?|pranchoes|mouroes"
    r"|required|needed|total|please)"
)

# The headings that are sure to mean a column. The order of their words does not matter.
_SURE: dict[Table, dict[str, str]] = {
    "pieces": {
        "name": "name, piece name, product name, part name, item name",
        "thickness_mm": "thickness, sold thickness, sold t",
        "width_mm": "width, sold width, sold w, small width",
        "max_width_mm": "max width, large width",
        "width_step_mm": "width step",
        "edges": "edges, live edge, live edges, edge type",
        "grain": "grain, sawn type, sawn tipo",
        "heart": "heart, boxed heart, box heart",
        "max_quantity_m3": "max quantity, max volume, max order, market limit, max sales, "
        "limit venda, limit venta",
        "quantity_m3": "order volume, quantity volume",
        "size": "thickness x width, thickness x width x length, t x w, t x w x l, e x l, e x l x c, e x a, "
        "e x a x l, width x height, width x height x length, w x h, w x d, b x h, b x d, w x h x l, "
        "w x d x l, l x a, l x a x c, large x height, thickness x height",
        "sawn_size": "sawn size",
        "sawn_thickness_mm": "sawn thickness, sawn t",
        "sawn_width_mm": "sawn width, sawn w",
        "quantity": "quantity, order quantity, number pieces, quantity pieces, order pieces, "
        "quantity unit, quantity each, number off, quantity off, number order",
        "price_per_m3": "price, sold price, sale price, sales price, selling price, price venda, price venta",
        "lengths_mm": "length, allowed length, sold length, sawn length",
        "wane_thickness_mm": "wane thickness, wane edge, wane enabled edge",
        "wane_width_mm": "wane width, wane face, wane enabled face",
        "pith_clearance_mm": "pith, pith clearance, pith a clearance, heart clearance",
        "enabled": "enabled",
    },
    "logs": {
        "name": "name, class name",
        "diameter_mm": "diameter, small diameter, dob, diameter over bark, small diameter over bark, "
        "small over bark, diameter com bark, diameter con bark",
        "length_mm": "length",
        "bark_mm": "bark, bark thickness",
        "diameter_under_bark": "dib, diameter under bark, small diameter under bark, small dib, "
        "small under bark",
        "log_size": "diameter x length, d x l, d x c",
        "stock": "stock, stock logs, stock quantity, enabled stock, number logs, quantity logs, "
        "stock unit, stock pieces, number pieces, quantity pieces",
        "cost": "cost, unit cost, each cost",
        "taper_mm_per_m": "taper",
        "ovality": "ovality",
        "sweep_mm": "sweep",
    },
}
SURE = {
    table: {
        frozenset(phrase.split()): role for role, phrases in roles.items() for phrase in phrases.split(",")
    }
    for table, roles in _SURE.items()
}

# Headings that take the first of their columns which no other heading has claimed, in this order.
_LIKELY: dict[Table, dict[str, str]] = {
    "pieces": {
        "t, e": "thickness_mm",
        "w, a, b, large": "width_mm thickness_mm",
        "height, h, d, sold height, height h, size 1, size 2, edge": "thickness_mm width_mm",
        "sawn height": "sawn_thickness_mm sawn_width_mm",
        "l": "width_mm lengths_mm",
        "c": "lengths_mm",
        "sawn l": "sawn_width_mm lengths_mm",
        "sold l": "width_mm lengths_mm",
        "step": "width_step_mm",
        "size, sold size": "size name",
        "total pieces, total quantity": "quantity",
        "pieces, q, order": "quantity name",
        "piece, description, part description, item description, piece description, product description, "
        "part, product, item, material, material name, material description": "name",
        "code, product code, part code, item code, part number, species": "name",
        "number": "quantity",
        "price, value, each price, unit price, each value, unit value, piece price, part price, "
        "running price, piece value, running value, each unit price, each sold price, "
        "pieces price, pieces value": "price_per_m3",
        "unit": "quantity unit",
    },
    "logs": {
        "d, small": "diameter_mm",
        "l, c": "length_mm",
        "class, class diameter, size": "diameter_mm name",
        "quantity, q, quantity unit": "stock",
        "logs, pieces": "stock name",
        "log, description, product, item, material": "name",
        "code": "name",
        "number": "stock",
        "price, unit price, each price, value, unit value, each value": "cost",
        "unit": "stock unit",
    },
}
LIKELY = {
    table: {
        frozenset(phrase.split()): tuple(roles.split())
        for phrases, roles in likely.items()
        for phrase in phrases.split(",")
    }
    for table, likely in _LIKELY.items()
}
# A heading with words that we do not know still gives a column that no table can do without.
KEY_WORDS: dict[Table, dict[str, str]] = {
    "pieces": {"thickness": "thickness_mm", "width": "width_mm", "height": "thickness_mm"},
    "logs": {"diameter": "diameter_mm", "length": "length_mm"},
}
# With one of these it is another measure. Spanish “grueso” is both a thickness and the large end.
OTHER_MEASURES: dict[Table, set[str]] = {
    "pieces": {"large", "max", "mean", "bark", "wane", "total", "x"},
    "logs": {"large", "max", "mean", "breast", "girth", "bark", "thickness", "total", "x"},
}
# The letters of headings such as “L x W x T”.
SIZE_LETTERS = {
    "t": "thickness",
    "e": "thickness",
    "w": "width",
    "b": "width",
    "c": "length",
} | dict.fromkeys("adh", "height")
