"""Random widths, live edges, grain, orders by volume and prices per piece: in cells and in lists."""

from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sawdesk.files.job_file import as_json
from sawdesk.files.tables.cells import Notation
from sawdesk.files.tables.piece_cells import shown_cell
from sawdesk.files.tables.rows import Row
from sawdesk.model.errors import JobError
from sawdesk.model.language import set_language
from sawdesk.model.units import Units

BF = 0.002359737216
ANY = 2500
BOARD = {"thickness_mm": 25, "width_mm": 200, "lengths_mm": (4000,)}


def typed(key, text, unit="mm", row=None):
    return Row(row or {}).with_text("pieces", key, text, Notation.of(Units(unit)))


def inch_range(least, most=None):
    most_mm = most * 25.4 if most else ANY
    return {"width_mm": least * 25.4, "max_width_mm": most_mm, "width_step_mm": 25.4}


@pytest.mark.parametrize(
    ("texts", "unit", "values"),
    [
        (
            '4-12|4 – 12|4 to 12|4"-12"|4 a 12|de 4 até 12 pol|4..12|RW 4-12|4-12 in wide',
            "in",
            inch_range(4, 12),
        ),
        ("3 1/2-11 1/2|3½-11½|3-1/2 - 11-1/2|3.5-11.5", "in", inch_range(3.5, 11.5)),
        (
            '4+|4"+|4 & up|4 in and wider|4 ou mais|4 acima|4 o más|4 en adelante|≥4|min. 4',
            "in",
            inch_range(4),
        ),
        (
            "RW|r/w|random|Random width|variada|largura variável|LV|ancho variable|surtido",
            "in",
            inch_range(4),
        ),
        ("6+ RW|RW 6|a partir de 6|6 o más ancha", "in", inch_range(6)),
        ('4-12"', "mm", inch_range(4, 12)),
        ("4-12 by 2|4 a 12 de 2 em 2", "in", inch_range(4, 12) | {"width_step_mm": 50.8}),
        ("100-300|10 a 30 cm|10cm-30cm", "mm", {"width_mm": 100, "max_width_mm": 300}),
        ("7,5-30", "cm", {"width_mm": 75, "max_width_mm": 300}),
        ("RW|100+|10 cm ou mais", "mm", {"width_mm": 100, "max_width_mm": ANY}),
        (
            "live|Live edge|natural|borda natural|borde vivo|sin cantear",
            "mm",
            {"width_mm": 100, "edges": "live"},
        ),
        ('16+ live|live 16"|16 live-edge|16+ natural', "in", {"width_mm": 406.4, "edges": "live"}),
        ("1-1/8|1 - 1/8|1 1/8", "in", {"width_mm": 28.575}),
    ],
)
def test_the_width_cell(texts, unit, values):
    for text in texts.split("|"):
        assert typed("width_mm", text, unit).values == pytest.approx(values), text


def test_a_word_keeps_the_rows_width_and_one_size_ends_the_range():
    assert typed("width_mm", "live", "in", inch_range(6, 12)).values == {
        "width_mm": 6 * 25.4,
        "edges": "live",
    }
    assert typed("width_mm", "8", "in", inch_range(6, 12)).values == {"width_mm": 203.2}
    chosen = inch_range(6, 12) | {"width_step_mm": 12.7}
    assert typed("width_mm", "4-10", "in", chosen).values["width_step_mm"] == 12.7


@pytest.mark.parametrize(
    ("key", "texts", "value"),
    [
        ("quantity_m3", "2.5 m³|2,5 m3|2.5m3|2.5 cu m|2,5 metros cúbicos", 2.5),
        ("quantity_m3", "500 bf|500 BF|500 bd ft|500 board feet|0.5 MBF|500 pt|500 pies tablares", 500 * BF),
        ("quantity", "150|150 pcs|600 lm|599 m|600 metros lineares|1968 LF", 150),
        ("price_per_m3", "800|800/m³|R$ 800,00 por m3|4/m|4 per running metre|4 por metro linear|4/ml", 800),
        (
            "price_per_m3",
            "16 each|$16 ea|16/pc|16 per piece|16 cada|16 por peça|16 c/u|16/un|16 la pieza",
            800,
        ),
        ("price_per_m3", "1.2192/ft|1.2192 per LF|1.2192 per linear foot", 800),
        ("price_per_m3", "4.50/bf|$4.50 per board foot|4500/MBF|4,50/pt|4.5 a bd ft", 4.5 / BF),
        ("max_quantity_m3", "3|3 m³", 3),
        ("max_quantity_m3", "2 MBF", 2000 * BF),
        ("grain", "quarter|QS|q|Quartersawn|quarter-sawn|radial", "quarter"),
        ("grain", "flat|plainsawn|tangencial", "flat"),
        ("heart", "boxed|box heart|x|sim|centrado|medula inclusa", "boxed"),
    ],
)
def test_the_other_cells(key, texts, value):
    for text in texts.split("|"):
        row = typed("quantity" if key == "quantity_m3" else key, text, row=BOARD)
        assert row.values.get(key) == pytest.approx(value), text


@pytest.mark.parametrize("language", ["en", "pt_BR", "es"])
@settings(max_examples=25, derandomize=True)
@given(st.integers(8, 200), st.sampled_from([None, "live", ANY, 1, 30]), st.integers(1, 10**5), st.booleans())
def test_what_a_cell_shows_reads_back(language, eighths, most, volume, inches):
    units = Units("in" if inches else "cm")
    values = {"width_mm": eighths * 3.175, "quantity_m3": volume * (BF if inches else 0.001)}
    values |= {"grain": "quarter" if inches else "flat", "heart": "boxed"}
    if most == "live":
        values["edges"] = "live"
    elif most:
        values["max_width_mm"] = min((eighths + most) * 3.175, ANY)
    set_language(language)
    try:
        row = Row()
        for key in ("width_mm", "quantity", "grain", "heart"):
            row = typed(key, shown_cell(key, values, units), units.unit, row.values)
    finally:
        set_language("en")
    assert {key: row.values.get(key) for key in values} == pytest.approx(values)


OAK = {"thickness_mm": 25.4, "quantity_m3": 500 * BF}
METRIC = {"thickness_mm": 25, "width_mm": 100, "max_width_mm": 300, "quantity_m3": 2.5}
PRICED = {"quantity": 10, "price_per_m3": 800}
SIZE = "Thickness,Width,Length,Qty"
MEDIDA = "Espessura;Largura;Comprimento;Qtd"


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("500 board feet of 4/4, 4 in and wider", OAK | inch_range(4)),
        ("500 bf 4/4 RW white oak", OAK | inch_range(4) | {"name": "white oak"}),
        ("Oak 4/4 x RW x RL - 500 BF", OAK | inch_range(4) | {"name": "Oak"}),
        ("500 bd ft 4/4 random width @ $4.50/bf", OAK | inch_range(4) | {"price_per_m3": 4.5 / BF}),
        (
            "500 bf 4/4 x 6-12 x 8' quartersawn",
            OAK | inch_range(6, 12) | {"grain": "quarter", "lengths_mm": [2438.4]},
        ),
        ('500 bf of 4/4, 6-10" wide, 8 ft long', OAK | inch_range(6, 10) | {"lengths_mm": [2438.4]}),
        ("4/4 cherry 500 bf", OAK | inch_range(4)),
        ("Species,Thickness,Board feet\nCherry,4/4,500", OAK | inch_range(4)),
        ("8 pcs 2x6 over 10 ft", {"max_width_mm": None}),
        ("4 pcs 2x6 up to 12 ft", {"max_width_mm": None}),
        ("Descrição;Qtd\nTábua 25x100 mais grossa;4", {"max_width_mm": None}),
        ("6 live oak 2x8x10'", {"edges": None}),
        ("1 m3 de 50 mm, 30 cm ou mais de largura, borda natural", {"width_mm": 300, "edges": "live"}),
        ("2,5 m³ de tábuas de 25 mm, largura a partir de 10 cm", METRIC | {"max_width_mm": ANY}),
        ("Thickness,Width,Length,Qty\n4/4,RW,RL,500 bf", OAK | {"lengths_mm": None}),
        ("Espesor;Ancho;Cantidad (PT);Precio por pie\n1;4 a 12;500;3,20", OAK | {"price_per_m3": 3.2 / BF}),
        ("Thickness,Width,Qty,Max qty,Step\n25,100,3,10,1", {"max_quantity_m3": None, "width_step_mm": None}),
        ("Thickness,Width,Heart,Market\n25,100,Heartwood,Export", {"heart": None}),
        ("Species,Thickness,Width\nOak,25,100\nOak,25,150", {"name": "Oak 25x100"}),
        (f"{SIZE},Unit,Price\n25,200,4,10,pcs,16", PRICED),
        ("500 bf 1x6+ cherry", OAK | inch_range(6)),
        ("6 - 8x8x12' boxed heart posts", {"heart": "boxed", "quantity": 6, "width_mm": 203.2}),
        (
            '3 slabs 2" x 16" live edge',
            {"thickness_mm": 50.8, "width_mm": 406.4, "edges": "live", "quantity": 3},
        ),
        (
            "4 pranchas de 5 cm borda natural",
            {"thickness_mm": 50, "width_mm": 100, "edges": "live", "quantity": 4},
        ),
        ("2,5 m³ de tábuas 2,5 x 10 a 30 cm", METRIC),
        ("2,5 m3 de tablas de 25 mm, ancho variable", METRIC | {"max_width_mm": ANY}),
        ("2,5 m3 de 25 mm de espessura, largura de 10 a 30 cm", METRIC),
        ("10 pcs 25x200x4 m @ $16 each", PRICED),
        ("10 tábuas 25x200 de 4 m a R$ 4,00/m", PRICED),
        ("Species,Thickness,Width,BF\nOak,4/4,4-12,500", OAK | inch_range(4, 12)),
        ("Species,Size,Board feet\nOak,4/4 x RW,500", OAK | inch_range(4)),
        (
            "Description,Qty,UOM,Price\n4/4 RW oak,500,BF,4.50",
            OAK | inch_range(4) | {"price_per_m3": 4.5 / BF},
        ),
        ("Thickness,Width,Qty,Price\n4/4,6+,500 bf,4.50", OAK | inch_range(6) | {"price_per_m3": 4.5 / BF}),
        ("Thickness (in),Min width,Max width,Qty (MBF)\n1,4,12,0.5", OAK | inch_range(4, 12)),
        ("Oak\t4/4\tRW\t500 bf", OAK | inch_range(4)),
        ("Espessura (cm);Largura (cm);Quantidade (m³)\n2,5;10 a 30;2,500", METRIC),
        ("Espesor;Ancho mínimo;Ancho máximo;Volumen (m3)\n25;100;300;2,5", METRIC),
        ("Bitola;Qtd;Unid\n25 x 100-300;2,5;m³", METRIC),
        ("Quantities in m³\nThickness,Width,Qty\n25,100-300,2.5", METRIC),
        ("Thickness,Width,Qty,Qty (m3)\n25,100-300,,2.5\n25,100,4,0.03", METRIC),
        ("Thickness,Step,Width\n25,20,100-300", {"width_step_mm": 20}),
        ("Thickness,Width,Live edge\n50,400,yes", {"edges": "live"}),
        (
            "Thickness,Width,Grain,Heart,Max volume (m3)\n50,150,QS,boxed,3",
            {"grain": "quarter", "heart": "boxed", "max_quantity_m3": 3},
        ),
        ("Espessura;Largura;Corte;Medula\n50;150;Radial;Centrada", {"grain": "quarter", "heart": "boxed"}),
        (
            "Thickness,Width,Grain,Edges,Heart\n50,150,Yes,2L,20",
            {"grain": None, "edges": None, "pith_clearance_mm": 20},
        ),
        (f"{SIZE},Volume (m3)\n25,200,4,10,0.2", {"quantity": 10, "quantity_m3": None}),
        ("Thickness,Width,Length,Volume (m3)\n25,200,4,0.02", {"quantity_m3": None}),
        (f"{SIZE},Price each\n25,200,4,10,16", PRICED),
        (f"{SIZE},Price per piece\n25,200,4,10,16", PRICED),
        (f"{SIZE},Price/m\n25,200,4,10,4", PRICED),
        (f"{SIZE},$/LF\n25,200,4,10,1.2192", PRICED),
        (f"{SIZE},Price\n25,200,4,10,16 each", PRICED),
        (f"{SIZE},Price,Total\n25,200,4,10,16,160", PRICED),
        (f"{SIZE},Price,Total\n25,200,4,10,4,160", PRICED),
        (f"{SIZE},Price each,Price/m3\n25,200,4,10,15,800", PRICED),
        (f"{MEDIDA};Preço unitário\n25;200;4;10;R$ 16,00", PRICED),
        (f"{MEDIDA};Preço unitário;Valor total\n25;200;4;10;800,00;160,00", PRICED),
        (f"{MEDIDA};Preço por metro linear\n25;200;4;10;4,00", PRICED),
        ("Espesor;Ancho;Largo;Cantidad;Precio por pieza\n25;200;4;10;16", PRICED),
    ],
)
def test_lists(read, text, values):
    given = as_json(read(text)[0])
    for key, value in values.items():
        assert given.get(key) == pytest.approx(value), key


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Thickness,Width\n25,300-100", "B2 .*must rise"),
        ("Thickness,Width\n25,100-300 live", "B2 .*not ripped"),
        ("Thickness,Width,Heart,Pith clearance\n150,150,boxed,20", "C2 .*cannot go with “Pith clearance”"),
        ("Thickness,Width,Heart\n150,150,FOHC", "C2 .*free of heart"),
        ("Thickness,Width,Grain\n25,150,flat\n25,100,curly", "C3 .*none of these"),
        ("Thickness,Width,Qty,Market limit\n25,150,5 m3,4", "D2 .*less than the order"),
        ("50x150-500", "Is “150-500” a range of widths"),
    ],
)
def test_conflicts_and_doubts(read, text, message):
    with pytest.raises(JobError, match=message):
        read(text)


def test_a_price_that_cannot_be_turned_is_left_out_with_a_note(read):
    text = "Thickness,Width,Price each\n25,100,9"
    assert (read(text)[0].price_per_m3, "left out" in read(text, notes=True)[0]) == (0, True)


def test_the_job_files_keys_serve_as_headings(read):
    (plain,) = read("25,100")
    pieces = [
        replace(plain, name="A", max_width_mm=300, width_step_mm=20, quantity_m3=2, max_quantity_m3=5),
        replace(plain, name="B", edges="live", grain="flat", quantity=3),
        replace(plain, name="C", heart="boxed"),
    ]
    rows = [as_json(piece) for piece in pieces]
    keys = list({key: None for row in rows for key in row})
    lines = [keys, *([str(row.get(key, "")) for key in keys] for row in rows)]
    assert read("\n".join(map(",".join, lines))) == pieces
