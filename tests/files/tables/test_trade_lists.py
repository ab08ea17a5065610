"""Lists as builders, cut-list programs and log yards write them. The right values were worked by hand."""

import re

import pytest

from sawdesk.model.errors import JobError

FT = 304.8
JOIST = [(50, 200, 0, 60)]
STUD = [(50.8, 152.4, 12 * FT, 30)]
SEAT = [(50.8, 152.4, 1041.4, 6)]
RUN = [(50, 150, 4000, 150)]
TWO_ENDS = [(320, 5000, None, 24)]
CLASSES = [(220, 3100, 15, 0), (280, 3100, 34, 0)]


def near(rows):
    return [pytest.approx(row, abs=0.01) for row in rows]


# Thickness, width, length and quantity.
@pytest.mark.parametrize(
    ("text", "unit", "rows"),
    [
        ("Member,Qty,Width (mm),Depth (mm)\nJoist,60,50,200", "mm", JOIST),
        ("Height,Width,Qty\n200,50,60", "mm", JOIST),
        ("Pos,b,h,Qty\n1,50,200,60", "mm", JOIST),
        ("Peça;Base (cm);Altura (cm);Qtde\nViga;5;20;60", "mm", JOIST),
        ("Largura (cm);Altura (cm);Qtd\n5;20;60", "mm", JOIST),
        ("Elemento;Ancho;Alto;Cantidad\nViga;50;200;60", "mm", JOIST),
        ("Elemento;Ancho (cm);Canto (cm);Uds\nViga;5;20;60", "mm", JOIST),
        ("Section (b x h),Qty\n50x200,60", "mm", JOIST),
        ("Thickness,Width,Qty\n200,50,60", "mm", [(200, 50, 0, 60)]),
        (
            "Thickness,Width,Length\n0.75,3.5,16\n0.75,5.5,48",
            "in",
            [(19.05, 88.9, 406.4, 0), (19.05, 139.7, 1219.2, 0)],
        ),
        (
            "T,W,L,Qty\n3/4,3 1/2,16,1\n3/4,4,47 1/2,2",
            "in",
            [(19.05, 88.9, 406.4, 1), (19.05, 101.6, 1206.5, 2)],
        ),
        ("Size,Qty\n1x4x16,1\n1x4x96,2", "in", [(25.4, 101.6, 406.4, 1), (25.4, 101.6, 2438.4, 2)]),
        ("Thickness,Width,Length,Qty\n2,6,12,30", "in", STUD),
        (
            "Part #,Description,Thick,Length,Width,Copies,Material Name\n1,Post,70,1800,70,12,Larch",
            "mm",
            [(70, 70, 1800, 12)],
        ),
        (
            "Length - raw;Width - raw;Thickness - raw;Length;Width;Thickness\n1850;76;76;1800;70;70",
            "mm",
            [(70, 70, 1850, 0)],
        ),
        (
            "Finished T,Finished W,Finished L,Rough T,Rough W,Rough L,Qty\n70,70,1800,76,76,1850,4",
            "mm",
            [(70, 70, 1850, 4)],
        ),
        (
            "Esp. final;Larg. final;Comp. final;Esp. bruta;Larg. bruta;Comp. bruto\n70;70;1800;76;76;1850",
            "mm",
            [(70, 70, 1850, 0)],
        ),
        ("Size (mm),Length (m),Qty,Unit\n50x150,4,600,lm", "mm", RUN),
        ("Bitola;Comprimento;Qtd;Un\n50x150;4;598;ml", "mm", RUN),
        ("Escuadría;Largo;Metros lineales\n50x150;4;600", "mm", RUN),
        ("50x150 - 600 lm in 4 m lengths", "mm", RUN),
        ("600 metros de viga 5x15 cm com 4 m", "mm", RUN),
        ("360 LF of 2x6x12'", "in", STUD),
        ("30 pieces of 2 by 6 by 12", "in", STUD),
        ("30 2-by-6s, 12-foot", "in", STUD),
        ("30 pcs 2-inch x 6-inch x 12-foot", "mm", STUD),
        ("thirty 2x6x12", "in", STUD),
        ("2x6x12 (30)", "in", STUD),
        ("2x6x12 qty 30", "in", STUD),
        ("30 ea 2 x 6 x 12' rough sawn pine for the barn", "mm", STUD),
        ("30 - 2x6-12", "in", STUD),
        ("30 piezas de 2 por 6 por 12 pies", "mm", STUD),
        ('6 - 2x6 @ 41" - seat boards', "mm", SEAT),
        ("6 - 2x6 @ 3' 5\"", "mm", SEAT),
        ("6 pcs 2x6 x 3 ft 5 in long", "mm", SEAT),
        ("(6) 2x6 at 41 inches", "mm", SEAT),
        (
            '3 - 2x6 @ 10 feet long\n8"x10" by 12 ft sills',
            "mm",
            [(50.8, 152.4, 10 * FT, 3), (203.2, 254, 12 * FT, 0)],
        ),
        ("50 x 150 x 4m x 150", "mm", RUN),
        ("Item,Breadth,Depth,No. off\nJoist,50,200,60", "mm", JOIST),
        ("Thickness,Width,Length,Total length (m)\n50,150,4,600", "mm", RUN),
        ("Thickness;Width;Length;Qty\n50;150;4 000;150", "mm", RUN),
        ("60 vigas de 5 por 20 cm", "mm", JOIST),
        ("150 no. 50 x 150 x 4.0m C24 treated", "mm", RUN),
        ("50 x 150 x 4000 - 150 off", "mm", RUN),
        ("Bitola (cm);Largura (cm);Comprimento (m);Quantidade\n5;15;4,00;150", "mm", RUN),
        ("thicknessMm,widthMm,lengthM,pieceCount\n50,150,4,150", "in", RUN),
        ("EspessuraCM;LarguraCM;ComprimentoM;Qtd\n5;15;4;150", "mm", RUN),
        ("THICKNESS_MM,WIDTH_MM,LENGTH_MM,QTY\n50,150,4000,150", "in", RUN),
        ("All 4 m long\nThickness,Width,Qty\n50,150,150", "mm", RUN),
        ("Largo: 4 m\nEspesor;Ancho;Cantidad\n50;150;150", "mm", RUN),
        ("Name;Quantity;Length;Width;Thickness\nJoist;150;4000;150;50\nHinge;8;0;0;0", "mm", RUN),
        (
            "Thickness/Width (mm),100,150\n25,x,\n50,x,x",
            "mm",
            [(25, 100, 0, 0), (50, 100, 0, 0), (50, 150, 0, 0)],
        ),
        (
            "Size,8',10',Total\n2x4,5,,5\n2x6,3,7,10\nTotal,8,7,15",
            "mm",
            [(50.8, 101.6, 8 * FT, 5), (50.8, 152.4, 8 * FT, 3), (50.8, 152.4, 10 * FT, 7)],
        ),
        ("Bitola (cm);3,00;3,50\n5x15;10;20", "mm", [(50, 150, 3000, 10), (50, 150, 3500, 20)]),
        ("Espesor;Ancho;3 m;4 m\n50;150;10;20", "mm", [(50, 150, 3000, 10), (50, 150, 4000, 20)]),
        ("Size,Tally\n1x6,120/8 80/10", "in", [(25.4, 152.4, 8 * FT, 120), (25.4, 152.4, 10 * FT, 80)]),
        ("1x6: 120/8, 80/10", "in", [(25.4, 152.4, 8 * FT, 120), (25.4, 152.4, 10 * FT, 80)]),
    ],
)
def test_piece_lists(read, text, unit, rows):
    pieces = read(text, unit=unit)
    assert [(p.thickness_mm, p.width_mm, sum(p.lengths_mm), p.quantity) for p in pieces] == near(rows)


@pytest.mark.parametrize(
    "text",
    [
        "Material,Part,Thickness,Width\nLarch,Post,70,70",
        "Material name,Designation,Thickness,Width\nLarch,Post,70,70",
        "Madeira;Peça;Espessura;Largura\nPinus;Post;70;70",
        "Madera;Descripción;Espesor;Ancho\nPino;Post;70;70",
        "Lumber,Item,Thickness,Width\nLarch,Post,70,70",
    ],
)
def test_a_part_is_not_named_by_its_material(read, text):
    assert read(text)[0].name == "Post"


# Diameter, length, stock and taper.
@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("Log,Butt diameter (cm),Top diameter (cm),Length (m)\n1,44,32,5", TWO_ENDS),
        ("sawnAt,buttDiameterCm,topDiameterCm,lengthM\n2026-03-02T08:00:00Z,44.0,32.0,5.000", TWO_ENDS),
        ("Tora;Diâmetro 1 (cm);Diâmetro 2 (cm);Comprimento (m)\n1;44;32;5,0", TWO_ENDS),
        ("D1 (cm);D2 (cm);Comp (m)\n32;44;5", TWO_ENDS),
        ("Pé (cm);Ponta (cm);Comprimento (m)\n44;32;5", TWO_ENDS),
        ("Diámetro mayor (cm);Diámetro menor (cm);Largo (m)\n44;32;5", TWO_ENDS),
        ("SED (mm),LED (mm),Length\n320,440,5", TWO_ENDS),
        ("Log 1: 32 cm top, 44 cm butt, 5 m long", TWO_ENDS),
        (
            "ROMANEIO\nComprimento da tora (m):;3,10\n\nDiâmetro (cm);Nº de toras\n22;15\n28;34\nTOTAL;49",
            CLASSES,
        ),
        ("Pine logs 3.1 m\nDiameter (cm),Count\n22,15\n28,34", CLASSES),
        ("Trozas de 3,10 m de largo\nDiámetro (cm);Cantidad\n22;15\n28;34", CLASSES),
        ("Diâmetro (cm);Comprimento (m);Quantidade\n22 a 27;3,1;15\n28 a ACIMA;3,1;34", CLASSES),
        ("Class (cm),Length,Logs\n22-27,3.1,15\n28+,3.1,34", CLASSES),
        ("Clase (cm);Largo;Trozas\n22 a 27;3,1;15\n28 y más;3,1;34", CLASSES),
        ("15 toras de 22 cm x 3,10 m\n34 toras de 28 cm x 3,10 m", CLASSES),
        ("Número;Rodo (cm);Comp (m)\n201;110;4,0", [(350.14, 4000, None, 0)]),
        ("Perímetro (m);Largo (m)\n1,10;4", [(350.14, 4000, None, 0)]),
        ("5 logs 110 cm girth, 4 m long", [(350.14, 4000, 5, 0)]),
        ("8 toras de 110 cm de circunferência e 4 m", [(350.14, 4000, 8, 0)]),
        ("Mid diameter (cm),Length,Qty\n28,3,90", [(280, 3000, 90, 0)]),
        (
            "Diameter (in),8',10'\n12,5,7\n14,,6",
            [(304.8, 8 * FT, 5, 0), (304.8, 10 * FT, 7, 0), (355.6, 10 * FT, 6, 0)],
        ),
        (
            ";Comprimento (m)\nDiâmetro (cm);3,0;4,0;Total\n20-24;5;7;12\nTotal;5;7;12",
            [(200, 3000, 5, 0), (200, 4000, 7, 0)],
        ),
        ("Largo (m) / Diámetro (cm);20;24\n3,2;5;7", [(200, 3200, 5, 0), (240, 3200, 7, 0)]),
    ],
)
def test_log_lists(read, text, rows):
    logs = read(text, "logs")
    assert [(log.diameter_mm, log.length_mm, log.stock, log.taper_mm_per_m) for log in logs] == near(rows)


@pytest.mark.parametrize(
    ("text", "cost"),
    [
        (
            "Ø (cm);Comp;Qtd;Volume (m³);Preço Unitário;Valor Total\n20;3;40;4,562;R$ 180,00;R$ 821,16",
            20.529,
        ),
        ("Diameter (cm),Length,Qty,m3,Price,Total\n20,3,0,0,100,0\n30,3,2,0.4,100,40", 9.425),
        ("Diameter (cm),Length,Qty,m3,Price,Total\n20,3,,4,100,400", 9.425),
        ("Diameter (cm),Length,Price/m\n30,4,10", 40),
        ("Diameter (cm),Length,Qty,Unit price,Total\n20,3,40,18,720", 18),
        ("Diameter (in),Length,Qty,BF,Price,Amount\n12,16,2,128,0.50,64", 32),
        ("Diámetro (cm);Largo;Precio/m3\n20;3;100", 9.425),
    ],
)
def test_the_cost_of_one_log(read, text, cost):
    assert read(text, "logs")[0].cost == pytest.approx(cost, abs=0.001)


@pytest.mark.parametrize(
    ("text", "table", "note"),
    [
        ("Thickness (in),Width (in),Length\n1,4,16", "pieces", "read as “ft”. If they are inches"),
        ("Thickness,Width\n25,100\n0,0", "pieces", "Row 3 has sizes of zero"),
        ("3 vigas 50x150 a 400", "pieces", "range of widths"),
        ("Size (in),Qty\n2x6-12,3", "pieces", "12 ft long"),
        ("Girth (cm),Length\n110,4", "logs", "Girths were turned .* small end is smaller"),
        ("Diâmetro médio (cm);Comprimento\n28;3", "logs", "small end is smaller"),
    ],
)
def test_guesses_are_told(read, text, table, note):
    assert re.search(note, " ".join(read(text, table, notes=True)))


@pytest.mark.parametrize(
    ("text", "table", "message"),
    [
        (
            "Nr;Teil;Länge;Breite;Stärke;Stück\n1;Pfosten;2400;90;90;6",
            "pieces",
            "not know .*“Breite”, “Stärke”",
        ),
        ("Thickness,Width,Qty\n25,100,3 packs", "pieces", "C2 .*“packs”"),
        ("Thickness,Width,Qty,Unit\n25,100,3,varas", "pieces", "C2 .*“varas”"),
        ("Thickness,Width,Qty (bundles)\n25,100,3", "pieces", "bundles"),
        ("50x150 - 3 bundles", "pieces", "“bundles”"),
        ("3 cunits of 50x150", "pieces", "Is “3 cunits” a number of boards"),
        ("50x150 - 600 lm", "pieces", "running length"),
        ("Thickness,Width,Qty\n25,100,#REF!", "pieces", "C2 .*error in the spreadsheet"),
        ("Diameter (cm),Length,Qty\n30,3,about 4\n32,3,5", "logs", "C2 .*not a number"),
        ("Diameter (cm),Length,Logs\n30,3,#REF!\n32,3,5", "logs", "C2 \\(Stock"),
        ("Diameter (in),8',10'\n#REF!,5,7\n14,3,6", "logs", "A2 .*error in the spreadsheet"),
        ("Diameter (in),8',10'\n,5,7\n14,3,6", "logs", "A2 .*empty"),
        ("Diameter (cm),Length,Stock\n30,3,12 m3", "logs", "C2 .*volume, not a count"),
        ("Diameter (cm),Length,Qty,Unit\n30,3,12,t", "logs", "C2 .*“t”"),
    ],
)
def test_nothing_is_dropped_without_a_word(read, text, table, message):
    with pytest.raises(JobError, match=message):
        read(text, table)
