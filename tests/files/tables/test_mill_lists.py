"""Lists as mills keep them, in which a column or a row could be taken for something else."""

import pytest

from sawdesk.model.errors import JobError

LOG = "Diâmetro (cm);Comprimento (m)"


@pytest.mark.parametrize(
    ("text", "quantities"),
    [
        ("No.,Thickness,Width\n1,25,125\n2,50,150", [0, 0]),
        ("No.,Thickness,Width\n40,25,125\n20,50,150", [40, 20]),
        ("Thickness,Width,No.\n25,125,20\n50,150,40", [20, 40]),
        ("Ordered,Thickness,Width\n20,25,125\n40,50,150", [20, 40]),
        ("Count,Thickness,Width\n20,25,125\n40,50,150", [20, 40]),
        ("Pedido;Espessura;Largura\n4512;25;125\n4512;50;150", [0, 0]),
        ("Pedido;Espessura;Largura;Peças\n4512;25;125;10\n4511;50;150;20", [10, 20]),
        ("Espessura;Largura;Pacotes;Peças;Total de peças\n25;125;2;100;200", [200]),
        ("Espessura;Largura;Unid.\n25;125;300", [300]),
        ("Espessura;Largura;Unid.;Qtde (un)\n25;125;pç;300", [300]),
        ("Thickness,Width,Piece count\n25,125,2", [2]),
        ("Thickness,Width,Qty,Bin\n25,125,2,101\n50,150,40,102", [2, 40]),
        ("Espessura;Largura;Qtd;Uso\n25;100;5;Telhado", [5]),
        ("Espessura;Largura;Qtd;Entrega\n25;100;5;Total\n25;150;6;Parcial", [5, 6]),
        ("Espessura;Largura;Qtd\n25;100;5\nTotal pinus;;5\n50;100;6\nTotal eucalipto;;6", [5, 6]),
        ("Item;Espessura;Largura;Qtd;Volume\n1;25;100;5;1\n2;;;;0\n3;;;0;0\nFrete;;;;R$ 20,00", [5]),
        ("Peça;Espessura;Largura;Qtd\nA;25;100;5\n\nPrazo de entrega:;30 dias", [5]),
    ],
)
def test_quantities(read, text, quantities):
    assert [piece.quantity for piece in read(text)] == quantities


@pytest.mark.parametrize(
    ("text", "thickness", "width", "lengths"),
    [
        ("Width x Thickness,Qty\n125x25,10", 25, 125, ()),
        ("Comp x Larg x Esp (cm);Qtd\n300x12,5x2,5;2", 25, 125, (3000,)),
        ("L x W x T,Qty\n1200x100x75,2", 75, 100, (1200,)),
        ("E x L x C;Qtd\n25x100x3;2", 25, 100, (3000,)),
        ("Descrição;Qtd\nViga 5x15cmx4m;2", 50, 150, (4000,)),
        ("Descrição;Qtd\nViga 5x15 cm c/ 3,5m;2", 50, 150, (3500,)),
        ("Descrição;Qtd\nViga 50x150 3 ou 4 m;2", 50, 150, ()),
        ("Product,Qty\nJoist 47x200 C24 4.8m,2", 47, 200, (4800,)),
        ("Comp (m) x Larg (cm) x Esp (cm);Qtd\n3x10x2,5;1", 25, 100, (3000,)),
        ("Description,Qty\n2x4 stud 8 ft,2", 50.8, 101.6, (2438.4,)),
        ("Size,Qty\n2x4-8 SPF #2,2", 50.8, 101.6, (2438.4,)),
        ("Size,Qty\n8x18x12',2", 203.2, 457.2, (3657.6,)),
        ("Thickness,Width,Length (ft)\n5/4,6,8", 31.75, 152.4, (2438.4,)),
        ("Thickness,Width,Length (ft)\n25,100,8", 25, 100, (2438.4,)),
        ("Espesor (pulg);Ancho (pulg);Largo\n2;4;3,20", 50.8, 101.6, (3200,)),
        ("Thickness (in),Width (in),Length\n2,4,6", 50.8, 101.6, (1828.8,)),
        ("Medidas em cm e comprimento em m\nEspessura;Largura;Comprimento\n7,5;20;3", 75, 200, (3000,)),
        ("Espessura;Largura\n7,5;20\n\nMedidas em cm", 75, 200, ()),
    ],
)
def test_sizes(read, text, thickness, width, lengths):
    (piece,) = read(text)
    assert (piece.thickness_mm, piece.width_mm, piece.lengths_mm or ()) == (thickness, width, lengths)


@pytest.mark.parametrize(
    ("text", "per_m3"),
    [
        ("Espessura;Largura;Preço;Preço/m³\n25;125;9;900", 900),
        ("Thickness,Width,UOM,Price\n25,125,BF,2.359737", 1000),
        ("Espesor;Ancho;Precio por pie tablar\n25;125;2,359737", 1000),
    ],
)
def test_prices(read, text, per_m3):
    assert read(text)[0].price_per_m3 == pytest.approx(per_m3)


@pytest.mark.parametrize(
    ("mark", "enabled"), [("x", [True, False]), ("no", [False, True]), ("", [True, True])]
)
def test_an_empty_cell_among_ticks_is_a_no(read, mark, enabled):
    assert [piece.enabled for piece in read(f"Thickness,Width,Use\n25,100,{mark}\n25,150,")] == enabled


@pytest.mark.parametrize(
    ("text", "key", "value"),
    [
        (f"Nº;{LOG}\n101;30;3\n105;32;3", "stock", None),
        (f"{LOG};Nº da tora\n30;3;230\n32;3;101", "stock", None),
        (f"{LOG};Estoque (un)\n30;3;12", "stock", 12),
        (f"{LOG};Conicidade\n30;3;1%", "taper_mm_per_m", 10),
        ("Diámetro punta gruesa (cm);Diámetro punta delgada (cm);Largo\n35;30;3", "diameter_mm", 300),
        ("Diámetro extremo grueso (cm);Diámetro rabiza (cm);Largo\n35;30;3", "diameter_mm", 300),
        ("Diâmetro s/c (cm);Comprimento;Casca (cm)\n30;3;1", "diameter_mm", 320),
        ("Diâmetro c/ casca (cm);Comprimento;Casca (cm)\n30;3;1", "diameter_mm", 300),
        ("Diâmetro com casca (cm);Diâmetro sem casca (cm);Comprimento\n32;30;3", "bark_mm", 10),
        ("Diâmetro;Comprimento\nØ 30 cm;3 m", "diameter_mm", 300),
        ("Small end,Large end,Length\n12,14,16'", "diameter_mm", 304.8),
        ("Diameter (in),Length\n12,40", "length_mm", 12192),
    ],
)
def test_logs(read, text, key, value):
    assert getattr(read(text, "logs")[0], key) == value


@pytest.mark.parametrize(
    ("text", "table", "message"),
    [
        ("Espessura;Largura;Comprimentos (m)\n25;100;3/4", "pieces", "C2 .*semicolons"),
        ("Thickness (in),Width (in),Lengths (ft)\n1,6,8/10", "pieces", "C2 .*semicolons"),
        ("Espessura;Largura;Unid.;Qtd\n25;125;dz;3", "pieces", "D2 .*unit is “dz”"),
        ("Thickness,Width,UOM,Qty\n25,125,LF,300", "pieces", "D2 .*unit is “LF”"),
        ("Medidas (mm);Qtd\n400x100x75;2", "pieces", "A2 .*length really"),
        ("Name,Thickness,Width,Qty\nA,25,100,5\nB,,,6", "pieces", "B3 .*empty"),
        (f"{LOG};Unid;Preço\n30;3;t;200", "logs", "D2 .*unit is “t”"),
        (f"{LOG};Conicidade\n30;3;10", "logs", "C2 .*taper really 100 mm/m"),
        (f"{LOG};Conicidade (%)\n30;3;0,01", "logs", "C2 .*taper really 0.1 mm/m"),
        ("Diâmetro (cm);Diâmetro (cm);Comprimento\n34;30;4", "logs", "Two columns"),
    ],
)
def test_doubts(read, text, table, message):
    with pytest.raises(JobError, match=message):
        read(text, table)


@pytest.mark.parametrize(
    ("text", "table", "note"),
    [
        ("Espessura;Largura\n7,5;20", "pieces", "read as “mm”"),
        ("Size,Qty\n2x4x8',2", "pieces", "“Whole size” names no unit"),
        ("Size,Qty\n150x50,2", "pieces", "as its thickness"),
        ("Item,Thickness,Width\n1,25,100\n2,,", "pieces", "Row 3 gives no size"),
        (f"{LOG};Valor\n30;3;200", "logs", "of one log"),
    ],
)
def test_what_was_assumed_is_told(read, text, table, note):
    assert note in " ".join(read(text, table, notes=True))


@pytest.mark.parametrize(
    ("name", "encoding", "is_told"),
    [
        ("Доска", "cp1251", True),
        ("Deska łączona", "cp1250", True),
        ("Tábua 1ª ação, ¡ñandú! 2½ m³ £3", "cp1252", False),
    ],
)
def test_names_in_another_code_page_bring_a_note(read, name, encoding, is_told):
    notes = read(f"Name;Thickness;Width\n{name};25;125", encoding=encoding, notes=True)
    assert any("garbled" in note for note in notes) == is_told
