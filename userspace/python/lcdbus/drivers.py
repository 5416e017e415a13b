# SPDX-License-Identifier: GPL-2.0
"""The interface of the package drivers, from the-raspberry-pi-guy/lcd."""

from __future__ import annotations

from ._backpack import Backpack, Port
from ._cells import CODES, rom_cell
from ._device import Device
from ._screen import take_screen

__all__ = ["CustomCharacters", "Lcd"]

_HEX_DIGITS = set("0123456789abcdefABCDEF")


class Lcd(Backpack):
    """A display. ``addr`` or ``device`` picks it, and otherwise it is /dev/lcd."""

    __slots__ = ("addr", "lcd")
    # The library keeps this for the whole program, so a new object does not undo it.
    _is_lit = True

    def __init__(self, addr: int | None = None, *, device: str | None = None) -> None:
        self._screen = take_screen(Device(device, addr or None), is_lit=Lcd._is_lit)
        self.addr = addr
        self.lcd = Port(self._screen)

    def lcd_backlight(self, state: int) -> None:
        super().lcd_backlight(state)
        Lcd._is_lit = bool(state)

    def lcd_display_extended_string(self, string: str, line: int) -> None:
        """Writes text, in which {0xDF} and the like are codes of the display's ROM."""
        cells, *parts = CODES.cells(string).split("{")
        for part in parts:
            if part[:2] in ("0x", "0X") and part[4:5] == "}" and set(part[2:4]) <= _HEX_DIGITS:
                cells += rom_cell(int(part[2:4], 16)) + part[5:]
            else:
                cells += "{" + part
        self._show(cells, line, 0)


class CustomCharacters:
    """char_1_data to char_8_data are glyphs 0 to 7: eight rows each, such as "01110"."""

    def __init__(self, lcd: Lcd) -> None:
        self.lcd = lcd
        (self.char_1_data, self.char_2_data, self.char_3_data, self.char_4_data,
         self.char_5_data, self.char_6_data, self.char_7_data, self.char_8_data) = (
            ["11111", *["10001"] * 6, "11111"] for _ in range(8))

    def load_custom_characters_data(self) -> None:
        self.lcd._screen.load_glyphs(0, [int(getattr(self, f"char_{number}_data")[row], 2)
                                         for number in range(1, 9) for row in range(8)])
