"""The words of column headings in English, Portuguese and Spanish: in lower case and without accents."""

from __future__ import annotations

from sawdesk.model.job import Table

# Each spelling stands for the first word of its line.
_SYNONYMS = """
    thickness thicknesses thick thk thck espessura espessuras esp espess espesor grosor grueso grossura
    width widths wide wd wdt wdth largura larguras larg ancho anchura
    length lengths len lgth lng long comprimento comprimentos comp compr largo largos longitud longitudes
    quantity quantities qty qnty qnt quant quantidade quantidades qtd qtde qde qt cantidad cant cantd ctd
    quantity count
    order ordered demand required needed pedido pedida pedidas pedidos demanda encomenda
    order solicitada solicitado requerida
    number no nr num numero n
    price prices preco precos precio precios
    value valor
    cost costs custo custos costo coste
    name names nome nombre label
    description desc descricao descr descripcion designation designacao denominacion
    product produto producto article artigo articulo material
    code codigo cod ref reference referencia sku id item
    size sizes section dimension dimensions dimensao dimensoes dimensiones medida medidas bitola bitolas
    size secao seccao seccion escuadria tamanho tamano
    sawn rough green target actual real serrada serrado bruta bruto verde aserrado aserrada
    sold nominal finished dry final vendida vendido seca seco acabada acabado comercial
    allowed permitidos permitido admitidos admissiveis
    wane esmoado esmoada gema menguante
    edge canto borda
    face cara
    pith medula heart
    clearance distance distancia folga afastamento separacion holgura
    enabled active use used on include ativo ativa usar uso activo activa habilitado habilitada
    diameter diameters diam dia diametro diametros ø ⌀ φ sed
    small top tip minor min minimum menor fina fino ponta punta topo minimo delgado delgada
    large big butt major max maximum maior mayor grossa grosso base maximo mean average avg mid medio dbh dap
    large gruesa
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
    log tora toro troza tronco rollizo
    logs toras toros trozas troncos rollizos
    height depth altura alto
    unit unidade unidad u un und unid uom
    each ea unitario unitaria cada
    total totals totais totales subtotal sum soma suma somatorio
"""
WORD = {spelling: line.split()[0] for line in _SYNONYMS.strip().splitlines() for spelling in line.split()}
_FILLERS = "of the at in per by for as end de da do das dos del la el em en na por para extremo"
FILLERS = frozenset(_FILLERS.split())

# The headings that are sure to mean a column. The order of their words does not matter.
_SURE: dict[Table, dict[str, str]] = {
    "pieces": {
        "name": "name, piece name, product name",
        "thickness_mm": "thickness, sold thickness",
        "width_mm": "width, sold width",
        "size": "thickness x width, thickness x width x length, t x w, t x w x l, e x l, e x l x c, e x a, "
        "e x a x l",
        "sawn_size": "sawn size",
        "sawn_thickness_mm": "sawn thickness",
        "sawn_width_mm": "sawn width",
        "quantity": "quantity, order quantity, number pieces, quantity pieces, order pieces, "
        "quantity unit, quantity each",
        "price_per_m3": "price, sold price, sale price, sales price, selling price, price venda, price venta",
        "lengths_mm": "length, allowed length, sold length",
        "wane_thickness_mm": "wane thickness, wane edge, wane enabled edge",
        "wane_width_mm": "wane width, wane face, wane enabled face",
        "pith_clearance_mm": "pith, pith clearance, pith a clearance",
        "enabled": "enabled",
    },
    "logs": {
        "name": "name, class name",
        "diameter_mm": "diameter, small diameter, dob, diameter over bark, small diameter over bark, "
        "diameter com bark, diameter con bark",
        "length_mm": "length",
        "bark_mm": "bark, bark thickness",
        "diameter_under_bark": "dib, diameter ib, diameter ub, diameter under bark, "
        "small diameter under bark, small dib",
        "log_size": "diameter x length, d x l, d x c",
        "stock": "stock, stock logs, stock quantity, enabled stock, number logs, quantity logs, "
        "stock unit, stock pieces",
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
        "w, a, b": "width_mm",
        "height, h": "thickness_mm width_mm",
        "l": "width_mm lengths_mm",
        "c": "lengths_mm",
        "size, sold size": "size name",
        "total pieces, total quantity": "quantity",
        "pieces, q, order": "quantity name",
        "piece, description, product, product description": "name",
        "code, product code": "name",
        "number": "quantity",
        "value": "price_per_m3",
        "unit": "quantity unit",
    },
    "logs": {
        "d, small": "diameter_mm",
        "l, c": "length_mm",
        "class, class diameter, size": "diameter_mm name",
        "quantity, logs, pieces, q, quantity unit": "stock name",
        "log, description, product": "name",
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
    "pieces": {"thickness": "thickness_mm", "width": "width_mm"},
    "logs": {"diameter": "diameter_mm", "length": "length_mm"},
}
# With one of these it is another measure. Spanish “grueso” is both a thickness and the large end.
OTHER_MEASURES: dict[Table, set[str]] = {
    "pieces": {"large", "bark", "wane", "total", "x"},
    "logs": {"large", "bark", "thickness", "total", "x"},
}
# The letters of headings such as “L x W x T”. Portuguese “L” is the width.
SIZE_LETTERS = {"t": "thickness", "e": "thickness", "w": "width", "a": "width", "c": "length"}
