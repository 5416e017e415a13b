# SPDX-License-Identifier: GPL-2.0
"""The interface of I2C_LCD_driver.py, a file that many projects have a copy of."""

from __future__ import annotations

from ._backpack import (LCD_BACKLIGHT as LCD_BACKLIGHT, LCD_NOBACKLIGHT as LCD_NOBACKLIGHT,
                        Backpack, En as En, Port, Rs as Rs, Rw as Rw)
from ._device import Device
from ._instructions import *
from ._screen import take_screen

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

# A script may set these before it makes an lcd.
ADDRESS: int | None = None
I2CBUS = 1


class lcd(Backpack):
    """A display. An address or ``device`` picks it, and otherwise it is /dev/lcd."""

    __slots__ = ("lcd_device",)

    def __init__(self, addr: int | None = None, port: int | None = None, *,
                 address: int | None = None, device: str | None = None) -> None:
        self._screen = take_screen(
            Device(device, addr or address or ADDRESS, I2CBUS if port is None else port))
        self.lcd_device = Port(self._screen)

    def lcd_display_string_pos(self, string: str, line: int, pos: int) -> None:
        self.lcd_display_string(string, line, pos)

    def lcd_write_char(self, charvalue: int, mode: int = Rs) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Defines the glyphs from 0 on, each by its eight rows."""
        self._screen.load_glyphs(0, [row for glyph in fontdata for row in glyph])

    def backlight(self, state: int) -> None:
        self.lcd_backlight(state)
