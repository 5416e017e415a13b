# SPDX-License-Identifier: GPL-2.0
"""The core: it obeys an HD44780's instructions, and tells the driver what they changed."""

from __future__ import annotations

import os

from . import _instructions as hd44780
from ._cells import rom_cell
from ._device import Device, File

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable
    from threading import RLock
else:
    from _thread import RLock

_LINE_CELLS = 40
_SECOND_LINE = 0x40
# Where a 20x4 has its third and fourth rows. Scripts count on it.
_LOWER_ROWS = 20
_GLYPH_ROWS = 8
_GLYPH_MEMORY = 8 * _GLYPH_ROWS

_UTF8 = "\033%G"
_LIGHT = ("\033[L-", "\033[L+")
_NO_CURSOR = "\033[Lx255;"
_SWITCHES = ((hd44780.LCD_DISPLAYON, "D", "d"), (hd44780.LCD_CURSORON, "C", "c"),
             (hd44780.LCD_BLINKON, "B", "b"))
# Codes 8 to 15 repeat the glyphs. The driver would take some for control characters.
_REPEATED_GLYPHS = {code: code - 8 for code in range(8, 16)}

# A signal's handler may write in the middle of a call, so the lock is re-entrant.
lock = RLock()
os.register_at_fork(before=lock.acquire, after_in_parent=lock.release, after_in_child=lock.release)


class Screen:
    """One of a display's screens, as a controller with ``cols`` by ``rows`` cells shows it.

    Change it inside ``with``. Other threads wait meanwhile, and the changes go to the
    driver in one write(), so that other programs never see half of them. The first
    such block clears the screen. Only cells that the script writes are sent.
    """

    def __init__(self, device: Device, cols: int, rows: int, selection: str = "",
                 glyphs: dict[int, bytes] | None = None) -> None:
        self.device = device
        self.cols, self.rows = cols, rows
        self.file = File(device.file.path) if selection else device.file
        self.glyphs = {} if glyphs is None else glyphs
        self.entry_mode = hd44780.LCD_ENTRYLEFT
        self.switches = hd44780.LCD_DISPLAYON
        self.is_lit = True
        self.is_started = False

        # The line of the memory that each row shows, and from which cell. There are
        # always four rows, because a script can write to those that a 16x2 hides.
        if rows <= 2 or (rows <= 4 and cols <= _LOWER_ROWS):
            lower = cols if rows > 2 else _LOWER_ROWS
            self._places = [(0, 0), (1, 0), (0, lower), (1, lower)]
        else:
            self._places = [(line, 0) for line in range(max(rows, 4))]
        self._length = max(cols, _LINE_CELLS)
        self._line_count = self._places[-1][0] + 1

        self._selection = selection
        self._escapes = ""
        self._sent_glyphs: dict[int, bytes] = {}
        self._erase()

    def _erase(self) -> None:
        self._lines = [" " * self._length] * self._line_count
        # For each line, a bit for each cell that has yet to be sent.
        self._changed = [0] * self._line_count
        self._shift = 0
        # The address counter: through all lines, or else through the glyphs' rows.
        self._address = 0
        self._is_in_glyphs = False

    def __enter__(self) -> None:
        lock.acquire()

    def __exit__(self, *exception: object) -> None:
        try:
            self.send()
        finally:
            lock.release()

    def take_byte(self, value: int, is_data: bool) -> None:
        """Does a library's raw call. As on the wires, only the low eight bits count."""
        with self:
            if is_data:
                self.write(rom_cell(value & 0xff))
            else:
                self.command(value & 0xff)

    def command(self, value: int) -> None:
        if value not in range(256):
            raise ValueError(f"an instruction is from 0 to 255, not {value!r}")
        if value & hd44780.LCD_SETDDRAMADDR:
            self._set_address(*divmod(value - hd44780.LCD_SETDDRAMADDR, _SECOND_LINE))
        elif value & hd44780.LCD_SETCGRAMADDR:
            self._address, self._is_in_glyphs = value % _GLYPH_MEMORY, True
        elif value & hd44780.LCD_FUNCTIONSET:
            # The bus's width and the number of lines are the driver's business.
            self._escapes += "\033[LF" if value & hd44780.LCD_5x10DOTS else "\033[Lf"
        elif value & hd44780.LCD_CURSORSHIFT:
            move = self.shift if value & hd44780.LCD_DISPLAYMOVE else self._advance
            move(1 if value & hd44780.LCD_MOVERIGHT else -1)
        elif value & hd44780.LCD_DISPLAYCONTROL:
            self.switches = value - hd44780.LCD_DISPLAYCONTROL
            self._escapes += self._switch_escapes()
        elif value & hd44780.LCD_ENTRYMODESET:
            self.entry_mode = value - hd44780.LCD_ENTRYMODESET
        elif value & hd44780.LCD_RETURNHOME:
            self.move(0, 0)
            self.shift(self._shift)
        elif value & hd44780.LCD_CLEARDISPLAY:
            self._erase()
            self.entry_mode |= hd44780.LCD_ENTRYLEFT
            self._escapes += "\f"

    def _set_address(self, line: int, cell: int) -> None:
        # Only a 40x4 has four lines. A graphic display's addresses are those of a 20x4.
        is_graphic = self._line_count > 2 and (self.cols, self.rows) != (_LINE_CELLS, 4)
        if is_graphic and _LOWER_ROWS <= cell < _LINE_CELLS:
            line, cell = line + 2, cell - _LOWER_ROWS
        self.move(line, cell)

    def move(self, row: int, column: int) -> None:
        try:
            line, start = self._places[row]
        except IndexError:
            raise IndexError(f"the display has only {self.rows} rows") from None
        self._address, self._is_in_glyphs = line * self._length + start, False
        self._advance(column)

    def _advance(self, steps: int) -> None:
        size = _GLYPH_MEMORY if self._is_in_glyphs else self._line_count * self._length
        self._address = (self._address + steps) % size

    def shift(self, amount: int) -> None:
        """Moves all text to the right, or to the left if amount is negative."""
        if amount:
            self._shift = (self._shift - amount) % self._length
            self._changed = [(1 << self._length) - 1] * self._line_count

    def write(self, cells: str) -> None:
        step = 1 if self.entry_mode & hd44780.LCD_ENTRYLEFT else -1
        if self._is_in_glyphs:
            for cell in cells:
                self._write_dots(ord(cell))
                self._advance(step)
            return

        done = 0
        while done < len(cells):
            line, start = divmod(self._address, self._length)
            run = cells[done:done + self._length - start] if step > 0 else cells[done]
            count = len(run)
            self._lines[line] = self._lines[line][:start] + run + self._lines[line][start + count:]
            self._changed[line] |= (1 << count) - 1 << start
            self._advance(step * count)
            done += count
        if self.entry_mode & hd44780.LCD_ENTRYSHIFTINCREMENT:
            self.shift(-step * done)

    def _write_dots(self, dots: int) -> None:
        slot, row = divmod(self._address, _GLYPH_ROWS)
        rows = bytearray(self.glyphs.get(slot, bytes(_GLYPH_ROWS)))
        rows[row] = dots & 0x1f
        self.glyphs[slot] = bytes(rows)
        self._sent_glyphs.pop(slot, None)

    def load_glyphs(self, slot: int, rows: Iterable[int]) -> None:
        """Writes rows from the top of a glyph on. The address then stays among the glyphs."""
        cells = "".join([chr(row & 0x1f) for row in rows])
        with self:
            self.command(hd44780.LCD_SETCGRAMADDR | slot * _GLYPH_ROWS)
            self.write(cells)

    def define(self, slot: int, rows: bytes) -> None:
        """Sets a glyph. This alone does not take the screen from another program."""
        with lock:
            self.glyphs[slot] = rows
            self._sent_glyphs.pop(slot, None)
            self.send_glyphs()

    def send_glyphs(self) -> None:
        with lock:
            if self.is_started and self.glyphs != self._sent_glyphs:
                self.send()

    def light(self, is_lit: bool) -> None:
        """Switches the backlight. This alone does not clear the shared screen."""
        with lock:
            self.is_lit = is_lit
            if self._selection:
                self.send(_LIGHT[is_lit])
            else:
                self.file.write(_LIGHT[is_lit])

    def leave(self) -> None:
        """Ends a pop-up or the screen behind, even if a forked process has its file too."""
        try:
            with lock:
                self.send("\033[Ls;")
        finally:
            self.file.close_or_warn()

    def close(self) -> None:
        with lock:
            self.file.close()

    def _switch_escapes(self) -> str:
        return "".join(["\033[L" + (on if self.switches & bit else off)
                        for bit, on, off in _SWITCHES])

    def _print(self, cells: str, x: int, y: int) -> str:
        if cells.isascii() and cells.isprintable():
            return f"\033[Lx{x}y{y};{cells}"
        # Each has its own place, or two ROM codes could be read as one UTF-8 character.
        cells = cells.translate(_REPEATED_GLYPHS)
        if "\033" in cells:
            cells = cells.replace("\033", "←" if self.device.has_rom_a02 else " ")
        return f"\033[Ly{y};" + "".join([f"\033[Lx{x};{cell}" for x, cell in enumerate(cells, x)])

    def send(self, last: str = "") -> None:
        """Sends all that has changed, and then the escape sequence ``last``."""
        # If the file cannot be opened, the changes must stay for the next try.
        self.file.fileno()
        parts = [_UTF8]
        if not self.is_started:
            self.is_started = True
            parts += self._selection or _LIGHT[self.is_lit], "\f\033[Lf", self._switch_escapes()
        parts.append(self._escapes)
        self._escapes = ""
        if self.glyphs != self._sent_glyphs:
            parts += [f"\033[LG{slot}{rows.hex()};"
                      for slot, rows in self.glyphs.items() - self._sent_glyphs.items()]
            self._sent_glyphs = self.glyphs.copy()

        length, cursor = self._length, _NO_CURSOR
        changed, self._changed = self._changed, [0] * self._line_count
        cursor_line, cursor_cell = divmod(self._address, length)
        for y in range(self.rows):
            line, start = self._places[y]
            start = (start + self._shift) % length
            if line == cursor_line and (cursor_cell - start) % length < self.cols:
                cursor = f"\033[Lx{(cursor_cell - start) % length}y{y};"

            # A shifted row can pass the end of its line, and goes on at the start.
            bits = (changed[line] << length | changed[line]) >> start & (1 << self.cols) - 1
            while bits:
                lowest = bits & -bits
                run = bits & ~(bits + lowest)
                x, end = lowest.bit_length() - 1, run.bit_length()
                parts.append(self._print((self._lines[line] * 2)[start + x:start + end], x, y))
                bits -= run
        parts += "" if self._is_in_glyphs else cursor, last
        self.file.write("".join(parts))


def take_screen(device: Device, cols: int | None = None, rows: int | None = None,
                is_lit: bool = True) -> Screen:
    """Gives the shared screen, cleared, as a library's constructor does."""
    screen = Screen(device, *device.area(cols, rows, must_fill=False))
    with screen:
        screen.is_lit = is_lit
    return screen
