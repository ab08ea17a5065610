"""What Windows shows in a program's Properties."""

from __future__ import annotations

from PyInstaller.utils.win32 import versioninfo as resource

from installers.workshop import COPYRIGHT, VERSION, VERSION_NUMBERS

_ENGLISH, _UNICODE = 0x0409, 0x04B0


def describe(program: str) -> object:
    facts = {
        "CompanyName": "SawDesk",
        "FileDescription": "SawDesk",
        "FileVersion": VERSION,
        "LegalCopyright": COPYRIGHT,
        "OriginalFilename": f"{program}.exe",
        "ProductName": "SawDesk",
        "ProductVersion": VERSION,
    }
    table = resource.StringTable(
        f"{_ENGLISH:04X}{_UNICODE:04X}", [resource.StringStruct(*fact) for fact in facts.items()]
    )
    return resource.VSVersionInfo(
        resource.FixedFileInfo(filevers=VERSION_NUMBERS, prodvers=VERSION_NUMBERS),
        [
            resource.StringFileInfo([table]),
            resource.VarFileInfo([resource.VarStruct("Translation", [_ENGLISH, _UNICODE])]),
        ],
    )
