# SPDX-License-Identifier: GPL-2.0
"""The interface of rpi_lcd."""

from __future__ import annotations

from ._cells import CODES
from ._device import Device
from ._instructions import LCD_CLEARDISPLAY
from ._screen import take_screen

CLEAR_DISPLAY = LCD_CLEARDISPLAY
LINES = {1: 0x80, 2: 0xc0, 3: 0x94, 4: 0xd4}

_ALIGNMENTS = {"right": str.rjust, "center": str.center}


class LCD:
    """A display. ``address`` or ``device`` picks it, and otherwise it is /dev/lcd.

    A ``width`` and ``rows`` must fit it. Without them, text is laid out for a 20x4.
    """

    __slots__ = ("address", "delay", "rows", "width", "_screen", "__weakref__")

    def __init__(self, address: int | None = None, bus: int = 1, width: int | None = None,
                 rows: int | None = None, backlight: bool = True, *,
                 device: str | None = None) -> None:
        self._screen = take_screen(Device(device, address, bus), width, rows, bool(backlight))
        self.address = address
        self.width = width or 20
        self.rows = rows or 4
        # The driver keeps the timing, so this has no effect.
        self.delay = 0.0

    def write(self, byte: int, mode: int = 0) -> None:
        """Obeys an instruction. If ``mode`` is 1, it writes a code of the display's ROM."""
        self._screen.take_byte(byte, bool(mode & 1))

    def get_text_line(self, text: str) -> tuple[str, str]:
        """Gives the words that fit a row, and the rest."""
        space = text.rfind(" ", 0, self.width + 1) if len(text) > self.width else -1
        end = self.width if space < 0 else space
        return text[:end], text[end:].strip()

    def text(self, text: str, line: int, align: str = "left") -> None:
        """Fills a row, counted from 1. Words that do not fit go to the rows below."""
        pad = _ALIGNMENTS.get(align, str.ljust)
        with self._screen:
            while True:
                words, text = self.get_text_line(text)
                is_known = line in range(1, max(self._screen.rows, 4) + 1)
                self._screen.move(int(line) - 1 if is_known else 0, 0)
                self._screen.write(pad(CODES.cells(words), self.width))
                line += 1
                if not text or line > self.rows:
                    return

    def clear(self) -> None:
        self.write(LCD_CLEARDISPLAY)

    def backlight(self, turn_on: bool = True) -> None:
        self._screen.light(bool(turn_on))

    @property
    def backlight_status(self) -> bool:
        return self._screen.is_lit

    @backlight_status.setter
    def backlight_status(self, value: bool) -> None:
        self.backlight(value)
