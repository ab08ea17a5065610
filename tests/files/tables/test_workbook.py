import datetime
import struct
import zipfile
from pathlib import Path

import openpyxl
import pytest

from sawdesk.files.tables.reader import read_records
from sawdesk.model.errors import JobError
from sawdesk.model.log import LogClass
from sawdesk.model.piece import Piece
from sawdesk.model.units import Units

PIECES = [Piece("25x125", 25, 125, quantity=1000), Piece("50x150", 50, 150, quantity=500)]
ROWS = [["Espessura (cm)", "Largura (cm)", "Quantidade"], [2.5, 12.5, 1000], ["5", "15,0", 500]]


def read(path, table="pieces"):
    return read_records(path, table, Units())[0]


def xlsx(folder, far_cell=None, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        if far_cell:
            sheet[far_cell] = 1
    book.save(folder / "book.xlsx")
    return folder / "book.xlsx"


def ods(folder, rows, tail=""):
    def cell(value):
        kind = '"string"' if isinstance(value, str) else f'"float" office:value="{value}"'
        return f"<table:table-cell office:value-type={kind}><text:p>{value}</text:p></table:table-cell>"

    body = "".join(f"<table:table-row>{''.join(map(cell, row))}</table:table-row>" for row in rows)
    spaces = (
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    with zipfile.ZipFile(folder / "book.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {' '.join(spaces)}><office:body><office:spreadsheet>"
            f'<table:table table:name="A">{body}{tail}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return folder / "book.ods"


def repeated(cell_attributes):
    return (
        '<table:table-row table:number-rows-repeated="1000000">'
        f'<table:table-cell table:number-columns-repeated="1024" {cell_attributes}/></table:table-row>'
    )


def test_each_kind_of_workbook(tmp_path):
    assert read(xlsx(tmp_path, Pedido=ROWS)) == PIECES
    assert read(ods(tmp_path, ROWS, tail=repeated(""))) == PIECES
    assert read(Path(__file__).with_name("order.xls")) == PIECES


def test_the_content_tells_the_kind(tmp_path):
    assert read(xlsx(tmp_path, Pedido=ROWS).rename(tmp_path / "book.csv")) == PIECES


def test_each_table_is_found_on_its_sheet(tmp_path):
    path = xlsx(tmp_path, Notes=[["Call Ana"], [40, 70]], Logs=[["Diameter", "Length"], [300, 3]], Order=ROWS)
    assert (read(path), read(path, "logs")) == (PIECES, [LogClass("30 cm", 300, 3000)])


def test_a_number_in_a_workbook_is_never_read_two_ways(tmp_path):
    path = xlsx(tmp_path, A=[["Espessura (pol)", "Largura (pol)", "Preço/m³"], [1.125, "5,5", 1.255]])
    assert read(path) == [Piece("1 1/8x5 1/2", 28.575, 139.7, price_per_m3=1.255)]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ([datetime.date(2024, 5, 4), 15, 1], "A4 .*is a date. Excel turns"),
        ([5, 15, "#DIV/0!"], "C4 .*#DIV/0!"),
        ([5, 15, "=C2*2"], r"C4 .*=C2\*2"),
    ],
)
def test_cells_that_excel_spoiled(tmp_path, row, message):
    with pytest.raises(JobError, match=message):
        read(xlsx(tmp_path, A=[*ROWS, row]))


def test_errors_and_hidden_rows_of_an_ods_file(tmp_path):
    def row(attributes, count):
        cells = "".join(f'<table:table-cell office:value-type="float" office:value="{n}"/>' for n in (5, 20))
        return f"<table:table-row {attributes}>{cells}<table:table-cell {count}</table:table-row>"

    hidden = row('table:visibility="filter"', 'office:value-type="float" office:value="7"/>')
    path = ods(tmp_path, ROWS, hidden)
    assert "read too: 4." in read_records(path, "pieces", Units())[1][0]
    assert read_records(path, "pieces", Units(), skip_hidden=True)[0] == PIECES
    error = 'office:value-type="string" office:string-value=""><text:p>#REF!</text:p></table:table-cell>'
    with pytest.raises(JobError, match=r"C4 .*#REF!"):
        read(ods(tmp_path, ROWS, row("", error)))


def xls(folder, third_row, is_hidden=False):
    """An Excel 97 workbook of `ROWS`, with these records in place of its last count."""

    def record(number, body=b""):
        return struct.pack("<HH", number, len(body)) + body

    def cell(row, column, value):
        place = struct.pack("<3H", row, column, 0)
        if isinstance(value, str):
            return record(0x204, place + struct.pack("<HB", len(value), 1) + value.encode("utf-16-le"))
        return record(0x203, place + struct.pack("<d", value))

    def entry(name, kind, child, first, size):
        links = struct.pack("<HBB3i", 2 * len(name) + 2, kind, 1, -1, -1, child)
        return name.encode("utf-16-le").ljust(64, b"\0") + links + bytes(36) + struct.pack("<iQ", first, size)

    begin = [record(0x809, struct.pack("<HH12x", 0x600, kind)) for kind in (5, 16)]
    book = begin[0] + record(0x85, struct.pack("<IHBB", 37, 0, 1, 0) + b"A") + record(0xA)
    cells = [cell(row, at, value) for row, values in enumerate(ROWS) for at, value in enumerate(values)]
    book += begin[1] + record(0x208, struct.pack("<H10xI", 2, 0x20 * is_hidden)) + b"".join(cells[:-1])
    book += record(third_row[0], struct.pack("<3H", 2, 2, 0) + third_row[1]) + record(0xA)
    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + struct.pack("<16x5H6x", 62, 3, 0xFFFE, 9, 6)
    header += struct.pack("<10i", 0, 1, 1, 0, 4096, -2, 0, -2, 0, 0).ljust(472, b"\xff")
    table = struct.pack("<10i", -3, -2, *range(3, 10), -2).ljust(512, b"\xff")
    directory = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, 2, 4096) + bytes(256)
    (folder / "book.xls").write_bytes(header + table + directory + book.ljust(4096, b"\0"))
    return folder / "book.xls"


def test_errors_and_hidden_rows_of_an_xls_file(tmp_path):
    path = xls(tmp_path, (0x203, struct.pack("<d", 500)), is_hidden=True)
    assert (read(path), read_records(path, "pieces", Units(), skip_hidden=True)[0]) == (PIECES, PIECES[:1])
    formula = b"\x02\0\x17\0\0\0\xff\xff" + bytes(6) + b"\x02\0\x1c\x17"
    for error in ((0x205, b"\x17\x01"), (0x6, formula)):
        with pytest.raises(JobError, match=r"C3 .*#REF!"):
            read(xls(tmp_path, error))


def test_small_files_that_would_be_huge_are_refused(tmp_path):
    with pytest.raises(JobError, match="over the limit"):
        read(xlsx(tmp_path, "XFD1048576", A=ROWS))
    with pytest.raises(JobError, match="over the limit"):
        read(ods(tmp_path, ROWS, tail=repeated('office:value-type="float" office:value="1"')))
    path = xlsx(tmp_path, A=ROWS)
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/more.xml", b" " * 32_000_000)
    with pytest.raises(JobError, match="unpacks to more than"):
        read(path)


def test_a_workbook_cut_short(tmp_path):
    for source in (xlsx(tmp_path, A=ROWS), Path(__file__).with_name("order.xls")):
        (tmp_path / "cut").write_bytes(source.read_bytes()[:900])
        with pytest.raises(JobError, match="damaged"):
            read(tmp_path / "cut")
