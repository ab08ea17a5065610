"""Scalers' sheets, and builders' lines, in which a measure could be lost or taken for another."""

import pytest

from sawdesk.model.errors import JobError

FOOT, INCH = 304.8, 25.4


@pytest.mark.parametrize("table", ["logs", "tally"])
@pytest.mark.parametrize(
    ("text", "diameter", "bark", "taper"),
    [
        ("Top dia ub (mm),Length (cm),Bark (mm)\n250,400,8", 266, 8, 0),
        ("SED u.b. (cm),LED u.b. (cm),Length (m)\n30,36,4", 300, 0, 15),
        ("Top dia ob (mm),Top dia ub (mm),Length (cm)\n266,250,400", 266, 8, 0),
        ("DOB (in),DIB (in),Length (m)\n16,15,4", 406.4, 12.7, 0),
        ("Diámetro con corteza (cm);Diámetro sin corteza (cm);Largo\n32;30;4", 320, 10, 0),
        ("Tora;D1;D2;D3;D4;Comp\n1;0,45;0,47;0,38;0,40;4,0", 390, 0, 17.5),
        ("Tora;D1 (cm);D2 (cm);D3 (cm);D4 (cm);Comp\n1;38;40;45;47;4", 390, 0, 17.5),
        ("Pé 1 (cm);Pé 2 (cm);Ponta 1 (cm);Ponta 2 (cm);Comp (m)\n38;40;30;32;4", 310, 0, 20),
        ("Top 1 (cm),Top 2 (cm),Butt (cm),Length (m)\n30,32,39,4", 310, 0, 20),
        ("Top diameter 1 (cm),Top diameter 2 (cm),Length (m)\n25,,4", 250, 0, 0),
        ("Mid dia (cm),Butt dia (cm),Length (m)\n33,36,4", 330, 0, 0),
        ("Tora;Diâmetro;Comprimento\n1;0,450;4,00", 450, 0, 0),
        ("Tora;Rodo;Comp\n1;1,45;4", 461.549, 0, 0),
        ("Circunf. pé (cm);Circunf. ponta (cm);Comp\n145;120;4", 381.972, 0, 19.894),
        ("1 tora 0,40 x 4,00", 400, 0, 0),
    ],
)
def test_ends_and_bark(read, table, text, diameter, bark, taper):
    (log,) = read(text, table)
    assert (log.diameter_mm, log.bark_mm or 0, log.taper_mm_per_m or 0) == (diameter, bark, taper)
    assert log.length_mm == 4000


@pytest.mark.parametrize(
    ("text", "is_noted"),
    [
        ("Log,Diameter,Length\n1,350,4\n2,310,4\n3,420,4", True),
        ("Log,Diameter,Length,Stock\n1,350,4,1\n2,310,4,1\n3,420,4,1", False),
        ("Diameter,Length" + "\n350,4\n310,4\n420,3" * 4, True),
        ("Diameter,Length" + "".join(f"\n{300 + 20 * at},{m}" for m in (3, 4, 5) for at in range(4)), False),
        ("Class,Diameter,Length\n1,310,4\n2,350,4\n3,420,4", False),
    ],
)
def test_numbered_logs_are_not_given_an_unlimited_stock_without_a_word(read, text, is_noted):
    assert any("single logs" in note for note in read(text, "logs", notes=True)) == is_noted


def test_blocks_side_by_side(read):
    text = "Comprimento: 3 m\nDiâm (cm);Qtd;;Diâm (cm);Qtd\n20;4;;24;5\n22;3;;26;1\n23;2\nTotal;9;;;6"
    logs = [(log.diameter_mm, log.length_mm, log.stock) for log in read(text, "logs")]
    assert logs == [(200, 3000, 4), (220, 3000, 3), (230, 3000, 2), (240, 3000, 5), (260, 3000, 1)]
    assert [piece.quantity for piece in read("Size,Qty,Size,Qty\n25x100,4,50x100,6")] == [4, 6]
    with pytest.raises(JobError, match="Row 4, cell D4"):
        read(text.replace("26", "2b"), "logs")


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Ticket,Tag,Length,Diameter\n55,901,4.2,310\n55,902,4.2,330", ["901", "902"]),
        ("Peça;Diâmetro (cm);Comp (m)\n7;30;4\n3;32;4", ["7", "3"]),
    ],
)
def test_tags(read, text, names):
    assert [log.name for log in read(text, "tally")] == names


@pytest.mark.parametrize(
    ("text", "thickness", "width", "feet"),
    [
        ("Thickness (quarters),Width (in),Length (ft),Qty\n8,6,8,4", 2, 6, 8),
        ("Thickness (1/4 in),Width (in),Length (ft),Qty\n5,6,8,4", 1.25, 6, 8),
        ("Qty,T,W,L\n4,1 1/2,3,17 1/4", 1.5, 3, 17.25 / 12),
        ("Qty,Width,Depth,Length ft-in\n4,8,8,10-6", 8, 8, 10.5),
        ("Item,Qty\n2-in x 6-in x 12-ft Fir,4", 2, 6, 12),
        ("Item,Qty\n2X4-08 SPF,4", 2, 4, 8),
        ("Item,Qty\n2x6 12 SPF,4", 2, 6, 12),
        ("Size,Qty\n36 x 5 1/2 x 3/4,4", 0.75, 5.5, 3),
        ('4 legs 30" x 3.5" x 1.5"', 1.5, 3.5, 2.5),
        ('4 legs 30"L x 3.5"W x 1.5"T', 1.5, 3.5, 2.5),
        ("four 2x6 ten feet long", 2, 6, 10),
        ("4 8x8, twenty-four feet long", 8, 8, 24),
        ("2x4x8 - 4 total", 2, 4, 8),
        ("4 2x4x8 $90 total", 2, 4, 8),
    ],
)
def test_inches(read, text, thickness, width, feet):
    (piece,) = read(text, unit="in")
    found = (piece.thickness_mm, piece.width_mm, *piece.lengths_mm, piece.quantity, piece.price_per_m3)
    assert found == pytest.approx((thickness * INCH, width * INCH, feet * FOOT, 4, 0))


@pytest.mark.parametrize(
    "text",
    [
        "2 x 4.5m 120x60",
        "2/4.5m 120x60",
        "2 vigas 6x12cm 4m50",
        "2 vigas de seis por doze cm com 4 metros e meio",
        "un par de vigas 6x12 cm de cuatro metros y medio",
        "2 vigas 0,06 x 0,12 x 4,50",
        "Espessura;Largura;Comprimento;Qtd\n0,06;0,12;4,50;2",
        "Mark,Qty,Fin T,Fin W,Fin L,Rgh T,Rgh W,Rgh L\nB1,2,60,120,4400,65,125,4500",
    ],
)
def test_two_beams(read, text):
    (piece,) = read(text)
    assert (piece.thickness_mm, piece.width_mm, piece.lengths_mm, piece.quantity) == (60, 120, (4500,), 2)


@pytest.mark.parametrize(
    ("text", "lengths"),
    [
        ("10 each 60x120 @ 3 m, 4 m and 5 m", [(3000,), (4000,), (5000,)]),
        ("vigas 6x12 cm de 3, 4 e 5 m, 10 de cada", [(3000,), (4000,), (5000,)]),
        ("10 each 60x120 @ 3 m or 4 m", [(3000, 4000)]),
        ("10 vigas 6x12 cm de 3 m e 4 m", [(3000, 4000)]),
    ],
)
def test_so_many_of_each_length(read, text, lengths):
    assert [(piece.lengths_mm, piece.quantity) for piece in read(text)] == [(one, 10) for one in lengths]


def test_more_ways_to_say_a_price_or_a_width(read):
    assert read("Bitola (cm);Comp (m);Qtd;Valor/pç\n5x10;3;10;12,00")[0].price_per_m3 == 800
    slab, board = read("Espesor (mm);Ancho (mm)\n50;con corteza\n25;150 mín.")
    assert (slab.edges, board.width_mm, board.max_width_mm) == ("live", 150, 2500)


@pytest.mark.parametrize(
    ("text", "table", "message"),
    [
        ("Diameter (cm),Length (yd)\n30,4", "logs", "does not know the unit of “Length"),
        ('50 tablas de 2x4" de 4 varas', "pieces", "what “4” means"),
        ("Escuadría (pulg);Largo (pies);Cantidad (pies)\n1x6;8;400", "pieces", "“Cantidad"),
        ("Escuadría (pulg);Largo (pies);Pies\n1x6;8;400", "pieces", "“Pies”"),
        ("2 metros de tábua 2,5 x 30 cm x 3 m", "pieces", "less than one board"),
        ("Espessura;Largura;Volume (m³)\n25;100;1.250", "pieces", "1.25 or 1250"),
        ("Size (in),Qty\n29 x 3.5 x 1.5,4", "pieces", "length really"),
        ("10 50x100x3 at $5 each, total $50", "pieces", "what “50” means"),
    ],
)
def test_doubts(read, text, table, message):
    with pytest.raises(JobError, match=message):
        read(text, table)


@pytest.mark.parametrize(
    ("text", "table", "note"),
    [
        ("Diameter (cm),Length (m),Count\n30,4,2\n34,4,", "tally", "no count was read as one log"),
        ("4 200x200 @ 4 m FOHC", "pieces", "give a pith clearance"),
        ("4 50x100 @ 4 m $90 total", "pieces", "“$90”, was left out"),
    ],
)
def test_notes(read, text, table, note):
    assert note in " ".join(read(text, table, notes=True))
