"""Renders the program's icon in the sizes that desktops ask for."""

from __future__ import annotations

import struct
from pathlib import Path

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from installers.workshop import ICON

SIZES = (16, 24, 32, 48, 64, 128, 256)
_ICON_GREEN = "#1f5c4a"
_ICO_HEADER, _ICO_ENTRY = struct.Struct("<3H"), struct.Struct("<4B2H2I")


def write_icons(folder: Path) -> Path:
    """Write SIZE.png for each size, and return a Windows icon that holds them all."""
    folder.mkdir(parents=True, exist_ok=True)
    pictures = {size: _render(size, folder / f"{size}.png") for size in SIZES}
    # Qt's own writer puts only one size in an icon.
    index = _ICO_HEADER.pack(0, 1, len(pictures))
    offset = _ICO_HEADER.size + _ICO_ENTRY.size * len(pictures)
    for size, picture in pictures.items():
        index += _ICO_ENTRY.pack(size % 256, size % 256, 0, 0, 1, 32, len(picture), offset)
        offset += len(picture)
    icon = folder / "sawdesk.ico"
    icon.write_bytes(index + b"".join(pictures.values()))
    return icon


def write_side_picture(path: Path) -> None:
    """The strip beside the installer's first and last pages, at twice NSIS's 164 × 314."""
    image = QImage(328, 628, QImage.Format.Format_RGB888)
    image.fill(QColor(_ICON_GREEN))
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON)).render(painter, QRectF(24, 70, 280, 280))
    image.save(str(path))


def _render(size: int, path: Path) -> bytes:
    image = QImage(size, size, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    image.save(str(path))
    return path.read_bytes()
