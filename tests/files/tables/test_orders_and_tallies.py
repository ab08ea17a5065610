"""Counts, prices and units that a title, a neighbouring column or a turn of phrase gives."""

import pytest

from sawdesk.files.stems.reader import read_stems
from sawdesk.files.tables.cells import Notation, parse_whole_size
from sawdesk.files.tables.piece_cells import read_cell
from sawdesk.model.errors import JobError
from sawdesk.model.units import M3_PER_BOARD_FOOT, Units

FT = 304.8
LEG = "Thickness,Width,Length,{}\n45,45,720,4"
RUN = "Size,Length,Qty\n50x150,4,600"
PER_MBF = 1 / (1000 * M3_PER_BOARD_FOOT)


def near(rows):
    return [pytest.approx(row, abs=0.01) for row in rows]


# Thickness, width, length and quantity.
@pytest.mark.parametrize(
    ("text", "unit", "rows"),
    [
        *(
            (LEG.format(count), "mm", [(45, 45, 720, 4)])
            for count in ("Instances", "How many", "Amount", "No. req'd", "Qty req", "Qtdade")
        ),
        *(
            (f"Size,Length (m),{run}\n50x150,4,600", "mm", [(50, 150, 4000, 150)])
            for run in ("Metres", "Total m", "Metragem")
        ),
        (f"All quantities are lm\n{RUN}", "mm", [(50, 150, 4000, 150)]),
        (f"Pedido (metros lineares)\n{RUN}", "mm", [(50, 150, 4000, 150)]),
        (f"Pedido (m³):,18\n{RUN}", "mm", [(50, 150, 4000, 600)]),
        ("Pedido em m³\nBitola;Comp;Peças\n50x150;4;6", "mm", [(50, 150, 4000, 6)]),
        ("Ancho;Fondo;Largo;Cant.\n75;200;4000;8", "mm", [(75, 200, 4000, 8)]),
        ('Thk",Wd",Len\',Pcs\n2,6,12,30', "mm", [(50.8, 152.4, 12 * FT, 30)]),
        ("Thickness,Width,Length (dm)\n50,150,42", "mm", [(50, 150, 4200, 0)]),
        ("Thickness,Width,Finished length,Length\n25,100,2400,2450", "mm", [(25, 100, 2450, 0)]),
        ("Cutting width;Cutting thickness;Bbox width;Bbox thickness\n76;76;70;70", "mm", [(70, 70, 0, 0)]),
        ("Tábuas de 3,00 m\nEspessura;Largura;Qtd\n2,5;30;40", "cm", [(25, 300, 3000, 40)]),
        ("Pine boards - 4.2 m\nThickness,Width,Qty\n25,150,40", "mm", [(25, 150, 4200, 40)]),
        ("Lengths in feet\nThickness,Width,Length\n50,150,12", "mm", [(50, 150, 12 * FT, 0)]),
        ("Sizes in mm, lengths in cm\nThickness,Width,Length\n50,150,420", "mm", [(50, 150, 4200, 0)]),
        ("Lengths in inches\nThickness,Width,Length\n1,4,16", "in", [(25.4, 101.6, 406.4, 0)]),
        ("All dimensions in inches\nThickness,Width,Length\n1,4,30", "in", [(25.4, 101.6, 762, 0)]),
        ('Size;Length\n2"x4";8', "mm", [(50.8, 101.6, 8 * FT, 0)]),
        ('Size;Length\n2"x4";3', "mm", [(50.8, 101.6, 3000, 0)]),
        ('Qty;Description\n12;2x4 92-5/8" stud', "in", [(50.8, 101.6, 2352.675, 12)]),
        ("Qty,Dimensions\n10,4800 x 200 x 47", "mm", [(47, 200, 4800, 10)]),
        ("Qty,Dimensions\n10,4.8m x 200mm x 47mm", "mm", [(47, 200, 4800, 10)]),
        ("10 no. 600 x 200 x 47", "mm", [(47, 200, 600, 10)]),
        ("15 tábuas de 2,5 x 30 x 3,00", "cm", [(25, 300, 3000, 15)]),
        ("47x200 C24 24/4.8 12/3.6", "mm", [(47, 200, 4800, 24), (47, 200, 3600, 12)]),
        ("1x6 120/8 80/10", "in", [(25.4, 152.4, 8 * FT, 120), (25.4, 152.4, 10 * FT, 80)]),
        ("Viga 6x12\n10 de 3m\n5 de 4m", "cm", [(60, 120, 3000, 10), (60, 120, 4000, 5)]),
        ('14 - 2x10 joists 16" OC', "in", [(50.8, 254, 0, 14)]),
        ("47x200 joists at 400 centres 4.8m 12 off", "mm", [(47, 200, 4800, 12)]),
        ("20 caibros 5x6 3m a cada 50 cm", "cm", [(50, 60, 3000, 20)]),
        ("Size,Length\n2x4,12 6\n2x6,10-0", "in", [(50.8, 101.6, 12.5 * FT, 0), (50.8, 152.4, 10 * FT, 0)]),
        ("Size,8' Qty,10' Qty\n2x4,10,20", "in", [(50.8, 101.6, 8 * FT, 10), (50.8, 101.6, 10 * FT, 20)]),
        (
            "four 6x6 at 10 ft, eight 2x8 at 12 ft",
            "in",
            [(152.4, 152.4, 10 * FT, 4), (50.8, 203.2, 12 * FT, 8)],
        ),
        ("50x150 4 m 3 pcs", "mm", [(50, 150, 4000, 3)]),
        ("50x150 4 m 600 mtrs", "mm", [(50, 150, 4000, 150)]),
        ("10 2x6 12 footers", "in", [(50.8, 152.4, 12 * FT, 10)]),
        ("six eight-foot 4x4 posts", "in", [(101.6, 101.6, 8 * FT, 6)]),
    ],
)
def test_pieces(read, text, unit, rows):
    pieces = read(text, unit=unit)
    assert [(p.thickness_mm, p.width_mm, max(p.lengths_mm or [0]), p.quantity) for p in pieces] == near(rows)


@pytest.mark.parametrize(
    ("words", "count"),
    [
        ("Twenty-four", 24),
        ("one hundred and twenty", 120),
        ("2 thousand", 2000),
        ("1.5k", 1500),
        ("2 mil", 2000),
        ("mil", 1000),
        ("cento e vinte e cinco", 125),
        ("treinta y dos", 32),
    ],
)
def test_a_count_in_words(read, words, count):
    assert read(f"{words} 25x50 3 m")[0].quantity == count


@pytest.mark.parametrize(
    ("text", "unit", "count", "price"),
    [
        ("Size,Length,Qty,Price,Per\n2x6,12,30,850,MBF", "in", 30, 850 * PER_MBF),
        ("Size,Length,Qty,Unit,Price,Price unit\n2x6,12,30,pcs,850,MBF", "in", 30, 850 * PER_MBF),
        ("Size,Length,Qty,Price per M\n2x6,12,30,850", "in", 30, 850 * PER_MBF),
        ("20 2x6x12 $850/M", "in", 20, 850 * PER_MBF),
        ("20 pcs 2x6x12 @ $12", "in", 20, 1000 * PER_MBF),
        ('Espesor;Ancho;Largo;Cantidad;Precio por pie\n1";6";10\';20;2,5', "mm", 20, 2500 * PER_MBF),
        ("Prices per m3\nSize,Length,Qty,Unit price\n50x150,4,6,400", "mm", 6, 400),
        ("Prices per piece\nSize,Length,Qty,Price\n50x150,4,6,12", "mm", 6, 400),
        ("Preços por metro linear\nBitola;Comp;Qtd;Preço\n50x150;4;6;3", "mm", 6, 400),
    ],
)
def test_what_a_price_is_per(read, text, unit, count, price):
    [piece] = read(text, unit=unit)
    assert (piece.quantity, piece.price_per_m3) == pytest.approx((count, price))


def test_a_cell_in_inches_takes_a_price_per_thousand():
    values = read_cell("price_per_m3", "850/M", {}, Notation.of(Units("in")))
    assert values == {"price_per_m3": pytest.approx(850 * PER_MBF)}


# Diameter, length, stock, taper and cost.
@pytest.mark.parametrize(
    ("text", "row"),
    [
        ("Top,Bottom,Length\n32,40,4", (320, 4000, None, 20, 0)),
        ("Comp;Pé;Ponta\n4;40;36", (360, 4000, None, 10, 0)),
        ("Diámetro;Largo;Nº trozos\n24;3,2;100", (240, 3200, 100, 0, 0)),
        ("Diâmetro;Comp;Nº de peças\n30;4;25", (300, 4000, 25, 0, 0)),
        ("Romaneio 123;Data: 02/03/2026;Comprimento: 2,60\nØ;Qtd\n22;10", (220, 2600, 10, 0, 0)),
        ("Dm (cm);Comp\n33;4", (330, 4000, None, 0, 0)),
        ("Diameter,Length,Frequency\n30,4,25", (300, 4000, 25, 0, 0)),
        ("Diameter class,Length,Logs\n8-11 in,16,100", (203.2, 16 * FT, 100, 0, 0)),
        ("3 oak logs 60 in around, 10 ft", (485.1, 10 * FT, 3, 0, 0)),
        ("3 logs around 30 cm, 4 m", (300, 4000, 3, 0, 0)),
        ("Circunferência em cm\nTora;Medida;Comp\n1;120;4", (381.97, 4000, None, 0, 0)),
        ("Preços em R$/m³\nDiâmetro;Comp;Qtd;Preço\n30;4;10;200", (300, 4000, 10, 0, 56.55)),
    ],
)
def test_logs(read, text, row):
    logs = read(text, "logs", "cm")
    assert [(g.diameter_mm, g.length_mm, g.stock, g.taper_mm_per_m, g.cost) for g in logs] == near([row])


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Nº;Ø;Comp\n5;44;5\n3;40;4\n4;38;4", ["5", "3", "4"]),
        ("Ø;Comp;Nº\n44;5;101\n40;4;102\n38;4;103", ["101", "102", "103"]),
        ("Toras;Ø;Comp\n101;44;5\n102;40;4\n103;38;4", ["101", "102", "103"]),
        ("Ø;Comp;Nº\n44;5;2\n40;4;1", ["log 1", "log 2", "log 3"]),
    ],
)
def test_a_logs_number_is_no_count(read, text, names):
    assert [log.name for log in read(text, "tally", "cm")] == names


@pytest.mark.parametrize(
    ("text", "table", "note"),
    [
        ("500 bf 4/4 oak 6\" and wider, 8' and longer", "pieces", "least length"),
        ("Pedido em m³\nBitola;Comp;Qtd\n50x150;4;6", "pieces", "was read as “m³”"),
        ("Diameters at mid-length\nDiameter (cm),Length\n30,4", "logs", "small end is smaller"),
        ("Diameter (cm),Length,Count\n30,4,2", "tally", "that many logs"),
    ],
)
def test_guesses_are_told(read, text, table, note):
    assert note in " ".join(read(text, table, notes=True))


@pytest.mark.parametrize(
    ("text", "table", "message"),
    [
        ("Size,Qty per unit,Total qty\n45x45,4,40", "pieces", "“Total qty”"),
        ("Bitola;Comp;Dúzias\n25x300;3;6", "pieces", "“Dúzias”"),
        ('Escuadría;Cantidad;Unidad\n2x4";100;pulgadas', "pieces", "B2 .*“100 pulgadas”"),
        ("Size,Qty,Notes\n50x150,600,lm\n50x100,9,dry\n50x75,9,dry", "pieces", "B2 .*“600 lm”"),
        ("Size (in),Length,Qty,Unit\n1x6,12,2,M", "pieces", "C2 .*“M”"),
        ("Size (in),Length,Footage\n1x6,12,1200", "pieces", "“Footage”"),
        ("two dozen 50x100", "pieces", "“dozen”"),
        ("meia dúzia de vigas 60x120", "pieces", "“duzia”"),
        ("Diâmetro (cm);Comp;Estoque (m³)\n30;4;25", "logs", "“Estoque"),
        ("10 logs 30 cm radius 4 m", "logs", "diameter at the small end"),
        ("10 logs 14\" DBH 16'", "logs", "diameter at the small end"),
    ],
)
def test_what_cannot_be_known_is_asked(read, text, table, message):
    with pytest.raises(JobError, match=message):
        read(text, table)


# Name, butt diameter, length and bark.
@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("Girths in cm\nStem,0 m,2 m,4 m\nA,132,122,113", [("A", 420.17, 4000, 0)]),
        ("Stem,Position (dm),Diameter\nA,0,42\nA,40,36", [("A", 420, 4000, 0)]),
        ("Tree,Height,Diameter,Bark (%)\n1,0,42,10\n1,4,39,10", [("1", 420, 4000, 0)]),
        (
            "Parcela;Árvore;Altura;Diâmetro\n1;1;0;42\n1;1;4;39\n2;1;0;36\n2;1;5;30",
            [("1-1", 420, 4000, 0), ("2-1", 360, 5000, 0)],
        ),
    ],
)
def test_stems(tmp_path, text, rows):
    path = tmp_path / "stems.csv"
    path.write_text(text, encoding="utf-8")
    stems = read_stems(path, Units("cm")).stems
    assert [(stem.name, stem.thickest_mm, stem.top_mm, stem.bark_mm) for stem in stems] == near(rows)


def test_a_typed_size_that_begins_with_its_length_lies_flat():
    values = parse_whole_size("size", "2400 x 95 x 32 mm", Notation.of(Units("mm")))
    assert values == {"thickness_mm": 32, "width_mm": 95, "lengths_mm": (2400,)}
