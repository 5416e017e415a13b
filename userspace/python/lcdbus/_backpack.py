# SPDX-License-Identifier: GPL-2.0
"""What drivers, I2C_LCD_driver and lcddriver have in common. They began as one library."""

from __future__ import annotations

from ._cells import CODES
from ._instructions import LCD_CLEARDISPLAY
from ._screen import Screen

# The backpack's port.
Rs, Rw, En = 0x01, 0x02, 0x04
LCD_BACKLIGHT, LCD_NOBACKLIGHT = 0x08, 0


class Port:
    """Scripts write to the backpack's port only to switch the backlight."""

    def __init__(self, screen: Screen) -> None:
        self._screen = screen

    def write_cmd(self, cmd: int) -> None:
        if cmd & En:
            raise ValueError("only the driver may pulse the line E; use lcd_write()")
        self._screen.light(bool(cmd & LCD_BACKLIGHT))


class Backpack:
    __slots__ = ("_screen", "__weakref__")
    _screen: Screen

    def _show(self, cells: str, line: int, pos: int) -> None:
        """The libraries take a line that they do not know as the place of the cursor."""
        with self._screen:
            if line in range(1, max(self._screen.rows, 4) + 1):
                self._screen.move(int(line) - 1, pos)
            self._screen.write(cells)

    def lcd_display_string(self, string: str, line: int = 1, pos: int = 0) -> None:
        """Writes text. ``line`` counts from 1, and ``pos`` from 0."""
        self._show(CODES.cells(string), line, pos)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Obeys an instruction. If ``mode`` is Rs, it writes a code of the display's ROM."""
        self._screen.take_byte(cmd, bool(mode & Rs))

    def lcd_clear(self) -> None:
        self.lcd_write(LCD_CLEARDISPLAY)

    def lcd_backlight(self, state: int) -> None:
        """1 is on and 0 is off. It stays so when text is written."""
        if state not in (0, 1):
            raise ValueError(f"the backlight's state is 0 or 1, not {state!r}")
        self._screen.light(bool(state))
