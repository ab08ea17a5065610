"""Text files as people save them. Each must give the values of the clean file, or name its cause."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sawdesk.files.job_file import as_json
from sawdesk.files.tables.delimited import text_grid
from sawdesk.files.tables.findings import Weight
from sawdesk.files.tables.layout import choose_sheet
from sawdesk.files.tables.reader import read_records, read_table
from sawdesk.model.errors import JobError
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.units import Units
from tests.samples import example

PIECES = [Piece("25x125", 25, 125, quantity=1000), Piece("50x150", 50, 150, quantity=500)]
LOGS = [LogClass("30 cm", 300, 3000, 10, 200, 12.7), LogClass("32 cm", 320, 3000, 10, 1500, 14.5)]
SCRAPS = [
    "Thickness",
    "Width",
    "Ø",
    "Length",
    "Size",
    "Qty",
    "Total",
    "",
    "x",
    '"',
    "0",
    "25",
    "1.250",
    "5/4",
    "2x4",
    "8-16",
]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(("delimiter", "line_end"), [(",", "\n"), (";", "\r\n"), ("\t", "\r")])
def test_encodings_delimiters_and_line_ends(read, encoding, delimiter, line_end):
    text = 'Descrição|Espessura|Largura\n"Tábua, ""extra""; 1ª"|25|"125"\n'
    text = text.replace("|", delimiter).replace("\n", line_end)
    assert read(text, encoding=encoding) == [Piece('Tábua, "extra"; 1ª', 25, 125)]


@pytest.mark.parametrize(
    "text",
    [
        "Name,Thickness,Width,Quantity\n25x125,25,125,1000\n50x150,50,150,500",
        "thickness_mm,width_mm,quantity\n25,125,1000\n50,150,500\n",
        "Order 12, Novak & Sons\nMarch 2024\n\nThickness,Width,Qty\n25,125,1000\n50,150,500",
        ",,,,\n,Thickness,,Width,Qty\n,25,,125,1000\n,,,,\n\n,50,,150,500\n",
        "Thickness,Width,Qty\n25,125,1000\n50,150,500\nTotal,,1500",
        "Name,Thickness,Width,Qty\n,25,125,1000\n,50,150,500\nTOTAL GERAL:,75,275,1500",
        "Thickness,Width,Qty\n25,125,1000\n50,150,500\n,,1500\nPrices exclude tax",
        "Customer,Qty,Width,Volume (m³),Thickness,Total price\nAna,1000,125,9.4,25,7\nBo,500,150,11.3,50,8",
        "Thickness,Width,Qty\n25,125,1000\nThickness,Width,Qty\n50,150,500",
        "25,125,1000\n50,150,500",
        "25x125,25,125,1000\n50x150,50,150,500",
        "25x125,1000\n50x150,500",
        "Our order\n25 x 125;1.000\n50×150;500",
        "ESPESSURA (CM);LARGURA (CM);QUANTIDADE\n2,5;12,5;1.000\n5;15;500",
        "Espessura (cm)\tLargura (cm)\tQtde.\n2,5\t12,5\t1.000\n5\t15\t500",
        "Espessura\tLargura\tQuantidade\n25\t125\t1.000\n50\t150\t500",
        'Espessura (cm),Largura (cm),Peças\n"2,5","12,5",1.000\n5,15,500',
        "Espesor en mm;Ancho en mm;Nº de piezas\n25;125;1.000\n50;150;500",
        "Grosor\tAnchura\tCantidad\n25\t125\t1,000\n50\t150\t500",
        'Thickness,Width,Qty\n25 mm,12.5 cm,"1,000"\n50mm,0.15 m,500 pcs',
        "Thickness,Width,Qty\n25.000,125.000,1000.000\n50.000,150.000,500.000",
        "Bitola (cm);Qtd\n2,5 x 12,5;1000\n5 X 15;500",
        "Size;Qty\n2,5 x 12,5 cm;1 000\n50×150;500",
        "Piece,Qty\n25x125,1000\n50x150,500",
        "Medidas em cm\nEsp.;Larg.;Qtd.\n2,5;12,5;1000\n5;15;500",
        "Thickness,Width,Qty\ncm,cm,pcs\n2.5,12.5,1000\n5,15,500",
        "Thickness (cm),Width,Qty\n2.5,12.5,1000\n5,15,500",
        "Thickness,Width,Unit,Qty\n2.5,12.5,cm,1000\n50,150,mm,500",
        "Item;E;L;Qtd\n;25;125;1000\n;50;150;500",
        "sep=;\nThickness;Width;Qty\n25;125;1000\n50;150;500",
        'Thickness , Width , Qty\n "25" , 125 , 1000\n50 , ="150" , 500',
        "| Thickness | Width | Qty |\n|---|---|---|\n| 25 | 125 | 1000 |\n| 50 | 150 | 500 |",
        "Thickness   Width   Qty\n25          125     1000\n50          150     500",
        "Thickness Width Qty\n25 125 1000\n50 150 500",
        "(1000) 25x125\n(500) 50x150",
        "25,x,125,1000\n50,x,150,500",
        "Grueso x Ancho;Uds.\n25x125;1.000\n50x150;500",
        "Dimensões (cm);;Qtd\nEsp.;Larg.;\n2,5;12,5;1000\n5;15;500",
        "Customer:,Ana,Date:,2024-01-02\nThickness,Width,Qty,\n25,125,1000,\n50,150,500,",
        "Hello, please send:\n- 1000 pcs 25 x 125 mm\n- 50x150 - 500 pcs\nThanks, Ana",
    ],
)
def test_forms_of_a_piece_list(read, text):
    assert read(text) == PIECES


@pytest.mark.parametrize(
    "text",
    [
        "Name,Diameter,Length,Bark,Stock,Cost\n30 cm,300,3000,10,200,12.7\n32 cm,320,3000,10,1500,14.5",
        "Diâmetro (cm);Comprimento (m);Casca (mm);Estoque;Custo (R$)\n30;3;10;200;R$ 12,70\n"
        "32;3,0;10;1.500;R$ 14,50",
        "diametro;comprimento;casca;quantidade;preco\n30 cm;3 m;1 cm;200;12,7\n32 cm;3 m;1 cm;1.500;14,5",
        "DIÁMETRO (cm);LARGO (cm);CORTEZA (cm);EXISTENCIAS;COSTO\n30;300;1;200;12,7\n32;300;1;1500;14,5",
        "Ø;Comp. (mm);Casca;Nº de toras;Preço por tora\n300;3.000;10;200;12,7\n320;3.000;10;1.500;14,5",
        "Cost per log,In stock,Bark,Log length,Large end diameter,Small-end diameter\n"
        "$12.70,200,10,3,300,300\n$14.50,1500,10,3,320,320",
        "Ø sem casca (cm);Comp (m);Casca (cm);Toras;R$/tora\n28;3;1;200;12,7\n30;3;1;1500;14,5",
        "Classe (cm);Comp (m);Casca (mm);Toras;Custo\n30 a 32;3;10;200;12,7\n>32;3;10;1500;14,5",
        "Diâmetro (cm);;Comp (m);Casca (mm);Toras;Custo\nmín;máx\n30;32;3;10;200;12,7\n32;34;3;10;1500;14,5",
        "Size,Bark (mm),Qty,Cost\n30 cm x 3 m,10,200,12.7\n32 cm x 3 m,10,1500,14.5",
        "300,3000,10,200,12.7\n320,3000,10,1500,14.5",
        "30 cm,300,3000,10,200,12.7\n32 cm,320,3000,10,1500,14.5",
        "30 cm;3 m;10;200;R$ 12,70\n32 cm;3 m;10;1.500;R$ 14,50",
    ],
)
def test_forms_of_a_log_list(read, text):
    assert read(text, "logs") == LOGS


@pytest.mark.parametrize("text", ["2,5 x 12,5\n5 x 15\n", "Medida\n2,5 x 12,5\n5 x 15", "2,5 12,5\n5 15"])
def test_one_column_with_decimal_commas(read, text):
    assert [(piece.thickness_mm, piece.width_mm) for piece in read(text, unit="cm")] == [(25, 125), (50, 150)]


def test_sizes_within_names(read):
    assert read("Cód.;Produto;Qtde\n7;TABUA 2,5X30X3M;100\n8;Caibro 5 x 6 C24;40", unit="cm") == [
        Piece("TABUA 2,5X30X3M", 25, 300, quantity=100, lengths_mm=(3000,)),
        Piece("Caibro 5 x 6 C24", 50, 60, quantity=40),
    ]
    assert read("2x4 stud,38,89,100") == [Piece("2x4 stud", 38, 89, quantity=100)]


def test_headings_in_two_rows(read):
    text = "Product,Nominal,,Green,,Qty\n,Thickness,Width,Thickness,Width,\nStud,45,95,48,100,300"
    assert read(text) == [Piece("Stud", 45, 95, 48, 100, 300)]


def test_lists_in_e_mails(read):
    assert read("Bom dia, segue:\n50 caibros 5x6 com 4 m\nObrigado", unit="cm") == [
        Piece("caibros", 50, 60, quantity=50, lengths_mm=(4000,))
    ]
    assert read("40 logs 12\" x 16'", "logs") == [LogClass("12 in", 304.8, 4876.8, stock=40)]


def test_a_stray_byte_garbles_no_names(tmp_path):
    (tmp_path / "list.csv").write_bytes("Nome,Espessura,Largura\nTábua,25,125\n".encode() + b"\xe9,5,6")
    with pytest.raises(JobError, match=r"Line 3 .*damaged character"):
        read_records(tmp_path / "list.csv", "pieces", Units())


def test_inches(read):
    pieces = read(
        "Thickness,Width,Length,Price\n1 1/8,6,12',$800\n1-1/8\",5 1/2,8,\n1½,4,,\n5/4,8,16,", unit="in"
    )
    assert [(piece.name, piece.thickness_mm, piece.width_mm, piece.lengths_mm) for piece in pieces] == [
        ("1 1/8x6", 28.575, 152.4, (3657.6,)),
        ("1 1/8x5 1/2", 28.575, 139.7, (2438.4,)),
        ("1 1/2x4", 38.1, 101.6, ()),
        ("1 1/4x8", 31.75, 203.2, (4876.8,)),
    ]
    # A thousand board feet are 2.359737 m³.
    assert pieces[0].price_per_m3 == pytest.approx(800 / 2.359737)


def test_the_files_unit_holds_over_the_given_one(read):
    assert read("Diameter (in),Length (ft)\n12,16", "logs", "cm") == [LogClass("12 in", 304.8, 4876.8)]
    assert read("Diameter,Length\n12,192", "logs", "in") == [LogClass("12 in", 304.8, 4876.8)]
    assert read("Diameter,Length\n30,300", "logs", "cm") == [LogClass("30 cm", 300, 3000)]


def test_a_whole_size_may_carry_its_length(read):
    assert [piece.lengths_mm for piece in read("Size\n50x150x3000\n50 x 150 x 4 m")] == [(3000,), (4000,)]
    assert read("2x4x8'", unit="in") == [Piece("2x4", 50.8, 101.6, lengths_mm=(2438.4,))]


@pytest.mark.parametrize(
    ("heading", "cell", "mm_per_m"),
    [
        ("Taper (cm/m)", "1", 10),
        ("Taper %", "1.2", 12),
        ("Taper (in/ft)", "1/8", 10.416667),
        ("Taper", "1\" per 8'", 10.416667),
    ],
)
def test_taper(read, heading, cell, mm_per_m):
    assert read(f"Diameter;Length;{heading}\n300;3;{cell}", "logs")[0].taper_mm_per_m == mm_per_m


@pytest.mark.parametrize("name", ["shaped", "inches", "catalogue"])
@pytest.mark.parametrize("table", ["pieces", "logs"])
def test_the_job_files_keys_serve_as_headings(read, name, table):
    records = list(getattr(example(name), table))
    rows = [as_json(record) for record in records]
    keys = list({key: None for row in rows for key in row})
    lines = [keys, *([str(row.get(key, "")) for key in keys] for row in rows)]
    assert read("\n".join("\t".join(line) for line in lines), table) == records


def test_what_is_left_out_or_assumed_is_told(read):
    text = "Name,Thickness,Width,Length,Weight,Remarks\nA,25,125,3,9,2\nA,50,150,3,9,2\nTotal,,,,,4"
    assert read(text) == [
        Piece("A", 25, 125, lengths_mm=(3000,)),
        Piece("A (2)", 50, 150, lengths_mm=(3000,)),
    ]
    notes = "\n".join(read(text, notes=True))
    for told in ("Row 4 holds totals", "“Weight”", "“Remarks”", "read as “m”", "became “A (2)”"):
        assert told in notes


def test_two_tables_in_one_sheet(read):
    text = "Thickness,Width\n25,125\n\nLogs\nDiameter,Length\n300,3000"
    assert (read(text), read(text, "logs")) == ([Piece("25x125", 25, 125)], [LogClass("30 cm", 300, 3000)])


def test_empty_rows_after_the_table_count_for_nothing(read):
    assert read("Thickness;Width\n25;125\n" + ";\n" * 1_000_000) == [Piece("25x125", 25, 125)]


@given(st.lists(st.lists(st.sampled_from(SCRAPS), max_size=5), max_size=5), st.sampled_from(";,\t "))
def test_any_text_gives_rows_or_a_cause(rows, delimiter):
    grid = text_grid("\n".join(delimiter.join(row) for row in rows))
    reading = read_table(choose_sheet([grid], None)[1], Units())
    assert reading.rows or reading.texts(Weight.REFUSAL)


def test_an_unclosed_quote_swallows_no_rows(read):
    assert len(read('Name,Thickness,Width\n"A,25,125\nB,50,150\nC,75,75')) == 3


@pytest.mark.parametrize(
    ("text", "table", "message"),
    [
        ("", "pieces", "empty"),
        ("Thickness,Width\n", "pieces", "no rows"),
        ("Thickness,Qty\n25,10", "pieces", "No column .*Width"),
        ("Diameter,Length\n300,3000", "pieces", "No column .*Thickness"),
        ("Thickness,Width\n25,125\n50,wide", "pieces", r"Row 3, cell B3 \(Width\): “wide” is not a number"),
        ("Thickness,Width,Qty\n25,,4", "pieces", "B2 .*empty"),
        ("Thickness,Width\n-25,125", "pieces", "A2 .*negative"),
        ("Thickness,Width\n25,2600", "pieces", "B2 .*limit of 2500 mm"),
        ("Thickness (in),Width (in)\n04-May,6", "pieces", "A2 .*date"),
        ("Thickness (in),Width (in)\n45416,6", "pieces", "A2 .*date"),
        ("Thickness,Width\n5 1/2,7 1/4", "pieces", "A2 .*inches"),
        ("Thickness,Width,Qty\n25.5,125,1.000", "pieces", "C2 .*could mean 1 or 1000"),
        ("Thickness;Width;Price\n25;125;1.250", "pieces", "C2 .*could mean 1.25 or 1250"),
        ("Thickness,Width\n1.125,125", "pieces", "A2 .*under the limit"),
        ("Thickness,Width,Price\n25,125,9/kg", "pieces", "C2 .*not a price per"),
        ("Thickness,Width,Qty,Unit\n25,125,9,m2", "pieces", "C2 .*unit is “m2”"),
        ("Thickness,Width,Qty\n25,125,1,000", "pieces", "Row 2 has more cells"),
        ("Thickness,Width,Qty,Notes\n25,125,1,500\n50,150,20,dry", "pieces", "C2 .*split the number “1,500”"),
        ("Thickness,Width\n5,15", "pieces", "A2 .*really 5 mm thick"),
        ("Thickness,Width,Width\n25,125,150", "pieces", "Two columns"),
        ("Breite;Dicke\n125;25", "pieces", "does not know these headings: “Breite”, “Dicke”"),
        ("25,125,3000,40\n50,150,4200,20", "pieces", "Are they"),
        ("Thickness,Width,Wane thickness\n25,125,20", "pieces", "C2 .*half"),
        ("Thickness,Width\n25,125\nThickness (cm),Width (cm)\n5,15", "pieces", "Another table"),
        ("Diameter (mm),Length\n30,3000", "logs", "A2 .*really 30 mm in diameter"),
        ("Diameter (cm),Length,Bark\n30,3,5", "logs", "C2 .*bark really 50 mm"),
        ("300,3000,20\n320,3000,15", "logs", "Are they"),
        ("100,25,150\n250,50,200", "pieces", "Are they A = Thickness"),
        ("Thickness,Width\nN/A,125", "pieces", "A2 .*number is needed"),
        ("Product,Qty\nBoard 25x125,4\nJoist 50x150,2\nNails 17,3", "pieces", "A4 .*not a size"),
        ("Diameter (cm),Length\n05-06,3", "logs", "A2 .*not a number"),
        ("Espessura;Largura;Qtd\n22,5;125;1.000\n50;150;500.0", "pieces", "C2 .*could mean 1 or 1000"),
        ("<html><table>", "pieces", "Save it as xlsx"),
    ],
)
def test_doubts_name_the_cell_and_the_cause(read, text, table, message):
    with pytest.raises(JobError, match=message):
        read(text, table)


@pytest.mark.parametrize(("table", "limit"), [("pieces", 500), ("logs", 200)])
def test_the_limit_of_rows(read, table, limit):
    assert len({record.name for record in read("300,900\n" * limit, table)}) == limit
    for count in (limit + 1, 100_000):
        with pytest.raises(JobError, match=str(limit)):
            read("300,900\n" * count, table)
