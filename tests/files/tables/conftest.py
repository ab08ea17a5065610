import pytest

from sawdesk.files.tables.reader import read_records
from sawdesk.model.units import Units


@pytest.fixture
def read(tmp_path):
    def read(text, table="pieces", unit="mm", encoding="utf-8", notes=False):
        path = tmp_path / "list.csv"
        path.write_bytes(text.encode(encoding))
        return read_records(path, table, Units(unit))[notes]

    return read
