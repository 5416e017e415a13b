# SPDX-License-Identifier: GPL-2.0
"""RPLCD's interface, and the pop-ups that lcdbus adds to it."""

from __future__ import annotations

from . import _cells
from . import _instructions as hd44780
from ._arguments import by_name
from ._device import Device
from ._screen import Screen, lock

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Collection, Sequence
    from contextlib import AbstractContextManager
    from typing import Any

    from ._blocks import Block

_I2C_ARGUMENTS = ("i2c_expander address expander_params port cols rows dotsize charmap "
                  "auto_linebreaks backlight_enabled")
_GPIO_ARGUMENTS = ("numbering_mode pin_rs pin_rw pin_e pins_data pin_backlight backlight_mode "
                   "backlight_enabled cols rows dotsize charmap auto_linebreaks compat_mode")
_NOT_WIRING = {"device", "cols", "rows", "dotsize", "charmap", "auto_linebreaks",
               "backlight_enabled"}

_CURSORS = {"hide": 0, "line": hd44780.LCD_CURSORON, "blink": hd44780.LCD_BLINKON}
_ALIGNMENTS = {"left": hd44780.LCD_ENTRYLEFT, "right": 0}
_SHIFTS = {"cursor": 0, "display": hd44780.LCD_ENTRYSHIFTINCREMENT}
_CHARMAPS = {"A00": _cells.TEXT, "A02": _cells.A02, "ST0B": _cells.TEXT}

_LONGEST_POPUP = 86400


# Before its release 1.0, RPLCD had these in place of the words.
class Alignment:
    left, right = "left", "right"


class BacklightMode:
    active_high, active_low = "active_high", "active_low"


class CursorMode:
    hide, line, blink = "hide", "line", "blink"


class ShiftMode:
    cursor, display = "cursor", "display"


class Size(tuple[int, int, int]):
    @property
    def rows(self) -> int:
        return self[0]

    @property
    def cols(self) -> int:
        return self[1]

    @property
    def dotsize(self) -> int:
        return self[2]


def _check(name: str, value: object, choices: Collection[object]) -> None:
    if value not in list(choices):
        raise ValueError(f"{name} must be one of {', '.join(map(repr, choices))}, not {value!r}")


def _word(words: dict[str, int], bits: int) -> str:
    """Gives the last of the words whose bits are all set."""
    return max((value, word) for word, value in words.items() if value & bits == value)[1]


def _popup_escape(seconds: float) -> str:
    if not 0 <= seconds <= _LONGEST_POPUP:
        raise ValueError(f"seconds must be from 0 to {_LONGEST_POPUP}, not {seconds!r}")
    return f"\033[Lp{round(seconds * 1000)};"


class Page(Screen):
    """A screen with RPLCD's own count of the position, by which it breaks lines."""

    row = column = 0
    has_wrapped = False

    def go_to(self, row: int, column: int) -> None:
        self.row, self.column = row, column
        self.move(row, column)

    def define(self, slot: int, rows: bytes) -> None:
        # As in RPLCD, this undoes a raw instruction's move of the cursor.
        with lock:
            self.move(self.row, self.column)
            super().define(slot, rows)

    def _row_start(self) -> int:
        return 0 if self.entry_mode & hd44780.LCD_ENTRYLEFT else self.cols - 1

    def put(self, cells: str, breaks_lines: bool) -> None:
        step = 1 if self.entry_mode & hd44780.LCD_ENTRYLEFT else -1
        done = 0
        while done < len(cells):
            room = self.cols - self.column if step > 0 else self.column + 1
            run = cells[done:done + max(room, 1)] if breaks_lines else cells
            self.write(run)
            done += len(run)
            self.column += step * len(run)
            self.has_wrapped = breaks_lines and not 0 <= self.column < self.cols
            if self.has_wrapped:
                self.go_to((self.row + 1) % self.rows, self._row_start())

    def put_lines(self, cells: str, breaks_lines: bool) -> None:
        end, is_second = 0, False
        for run in cells.replace("\r", "\n").split("\n"):
            self.put(run, breaks_lines)
            end += len(run)
            controls = cells[end:end + 2]
            end += 1
            # After a full row, CR with LF adds no empty one.
            if is_second or (self.has_wrapped and controls in ("\r\n", "\n\r")):
                is_second = not is_second
            elif controls.startswith("\r"):
                self.go_to(self.row, self._row_start())
            elif controls:
                self.go_to((self.row + 1) % self.rows, self.column)


class CharLCD:
    """A display. It takes the arguments of RPLCD.i2c.CharLCD or RPLCD.gpio.CharLCD.

    ``address`` or ``device`` picks the display, and otherwise it is /dev/lcd.
    ``cols`` and ``rows`` are checked. The wiring is the overlay's business, and
    is ignored here. The first call that uses the shared screen clears it.
    """

    # With these, setting what only another library has, such as message, is an error.
    __slots__ = ("auto_linebreaks", "lcd", "_blocks", "_charmap", "_found", "_shared",
                 "__weakref__")

    def __init__(self, *values: Any, **named: Any) -> None:
        self._found: bytes | None = None
        if values and isinstance(values[0], str):
            options = by_name(values, named, _I2C_ARGUMENTS, _GPIO_ARGUMENTS)
        else:
            options = by_name(values, named, _GPIO_ARGUMENTS, _I2C_ARGUMENTS)
        is_ported = not options.keys() <= _NOT_WIRING
        charmap = options.get("charmap", "A02" if is_ported else "A00")
        dotsize = options.get("dotsize", 8)
        _check("charmap", charmap, _CHARMAPS)
        _check("dotsize", dotsize, (8, 10))

        device = Device(options.get("device"), options.get("address"), options.get("port"))
        cols, rows = device.area(options.get("cols"), options.get("rows"), must_fill=True)
        self.auto_linebreaks: bool = options.get("auto_linebreaks", True)
        self.lcd = Size((rows, cols, dotsize))
        self._charmap = _CHARMAPS[charmap]
        self._blocks: list[Block] = []
        self._shared = self._new_page(device, "", {})
        if not options.get("backlight_enabled", True):
            self._shared.light(False)
        if is_ported:
            self._found = device.file.read()

    def __del__(self) -> None:
        self._clear_if_unused()

    def _clear_if_unused(self) -> None:
        """RPLCD's constructor clears the screen, and some scripts do nothing else."""
        found, self._found = getattr(self, "_found", None), None
        if found and not self._shared.is_started and self._shared.file.read() == found:
            self._shared.send()

    def _new_page(self, device: Device, selection: str, glyphs: dict[int, bytes]) -> Page:
        page = Page(device, self.lcd.cols, self.lcd.rows, selection, glyphs)
        if self.lcd.dotsize == 10:
            page.command(hd44780.LCD_FUNCTIONSET | hd44780.LCD_5x10DOTS)
        return page

    def _page(self) -> Page:
        for block in self._blocks[::-1]:
            if block.is_mine():
                return block.page
        return self._shared

    def _warn_of_letters(self, text: str) -> None:
        has_letters = any(letter.isalpha() and letter not in "ßÿ" and
                          self._charmap.cells(letter) == _cells.rom_cell(ord(letter))
                          for letter in set(text) if "\x7f" < letter <= "\xff")
        if has_letters and not self._shared.device.has_rom_a02:
            import warnings

            warnings.warn("as in RPLCD, letters such as é are sent as ROM codes, and show as "
                          "something else; give CharLCD() charmap='A00' to see the letters",
                          stacklevel=3)

    def write_string(self, value: str) -> None:
        """Writes text. \\n goes down a row, \\r to its start, and \\0 to \\7 are glyphs."""
        cells = self._charmap.cells(value)
        if self._charmap is _cells.A02 and not value.isascii():
            self._warn_of_letters(value)
        page = self._page()
        with page:
            page.put_lines(cells, self.auto_linebreaks)

    def write(self, value: int) -> None:
        """Writes one code of the display's ROM."""
        cell, page = _cells.rom_cell(value), self._page()
        with page:
            page.put(cell, self.auto_linebreaks)

    def command(self, value: int) -> None:
        """Obeys one of the HD44780's instructions."""
        page = self._page()
        with page:
            page.command(value)

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def _restart(self, instruction: int) -> None:
        page = self._page()
        with page:
            # Clearing would also undo text_align_mode.
            entry_mode = page.entry_mode
            page.command(instruction)
            page.entry_mode = entry_mode
            page.row = page.column = 0

    def clear(self) -> None:
        self._restart(hd44780.LCD_CLEARDISPLAY)

    def home(self) -> None:
        """Goes to the top left, and undoes any shift."""
        self._restart(hd44780.LCD_RETURNHOME)

    def shift_display(self, amount: int) -> None:
        """Moves the text to the right, or to the left if amount is negative."""
        page = self._page()
        with page:
            page.shift(amount)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Defines glyph 0 to 7 by its eight rows, each with bit 4 on the left."""
        _check("location", location, range(8))
        if len(bitmap) != 8:
            raise ValueError(f"a bitmap has 8 rows, not {len(bitmap)}")
        page = self._page()
        page.define(location, bytes(row & 0x1f for row in bitmap))
        self._shared.send_glyphs()

    def close(self, clear: bool = False) -> None:
        """Waits until the display shows everything, and reports if it cannot."""
        if clear:
            self.clear()
        self._clear_if_unused()
        self._shared.close()

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """(row, column), counted from 0."""
        page = self._page()
        return page.row, page.column

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        page = self._page()
        columns = page.cols if self.auto_linebreaks else max(page.cols, 80)
        if (not hasattr(value, "__getitem__") or len(value) != 2 or
                value[0] not in range(page.rows) or value[1] not in range(columns)):
            raise ValueError(f"{value!r} is no (row, column) of a display with {page.rows} "
                             f"rows and {page.cols} columns")
        with page:
            page.go_to(int(value[0]), int(value[1]))

    def _switch(self, mask: int, bits: int) -> None:
        page = self._page()
        with page:
            page.command(hd44780.LCD_DISPLAYCONTROL | page.switches & ~mask | bits)

    @property
    def cursor_mode(self) -> str:
        """hide, line or blink."""
        return _word(_CURSORS, self._page().switches)

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        _check("cursor_mode", value, _CURSORS)
        self._switch(hd44780.LCD_CURSORON | hd44780.LCD_BLINKON, _CURSORS[value])

    @property
    def display_enabled(self) -> bool:
        return bool(self._page().switches & hd44780.LCD_DISPLAYON)

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._switch(hd44780.LCD_DISPLAYON, hd44780.LCD_DISPLAYON if value else 0)

    @property
    def backlight_enabled(self) -> bool:
        return self._page().is_lit

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool) -> None:
        self._page().light(bool(value))

    @property
    def text_align_mode(self) -> str:
        """left, or right to write from right to left."""
        return _word(_ALIGNMENTS, self._page().entry_mode)

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        _check("text_align_mode", value, _ALIGNMENTS)
        self._page().entry_mode = _ALIGNMENTS[value] | _SHIFTS[self.write_shift_mode]

    @property
    def write_shift_mode(self) -> str:
        """What moves after each character: the cursor, or the display."""
        return _word(_SHIFTS, self._page().entry_mode)

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        _check("write_shift_mode", value, _SHIFTS)
        self._page().entry_mode = _ALIGNMENTS[self.text_align_mode] | _SHIFTS[value]

    # RPLCD has nothing like the rest.

    @property
    def backlight_color(self) -> tuple[int, ...]:
        """(red, green, blue), each from 0 to 255. Setting it lights the backlight."""
        return self._shared.device.colour

    @backlight_color.setter
    def backlight_color(self, value: Sequence[int]) -> None:
        if len(value) != 3 or any(level not in range(256) for level in value):
            raise ValueError(f"a colour is (red, green, blue), each from 0 to 255, not {value!r}")
        self._shared.device.colour = tuple(value)
        self.backlight_enabled = True

    def alert(self, text: str, seconds: float = 5) -> None:
        """Shows text in a pop-up for a time, and returns at once. It breaks between words."""
        device = self._shared.device
        rows = _cells.wrap(text, device.cols, device.rows)
        self._found = None
        popup = Screen(device, device.cols, device.rows, _popup_escape(seconds),
                       self._shared.glyphs)
        for y, row in enumerate(rows):
            popup.move(y, 0)
            popup.write(row)
        popup.leave()

    def _block(self, selection: str) -> AbstractContextManager[CharLCD]:
        from ._blocks import Block

        def new_page() -> Page:
            self._found = None
            page = self._new_page(self._shared.device, selection, self._shared.glyphs)
            page.entry_mode = self._page().entry_mode
            return page

        return Block(self, self._blocks, new_page)

    def popup(self, seconds: float | None = None) -> AbstractContextManager[CharLCD]:
        """Inside ``with``, this thread writes to a pop-up. It stays for at least ``seconds``."""
        return self._block(_popup_escape(seconds or 0))

    def behind(self) -> AbstractContextManager[CharLCD]:
        """Inside ``with``, this thread writes a new screen behind. An empty one removes it."""
        return self._block("\033[Lu;")


class _OnEntry:
    def __init__(self, action: Callable[[], None]) -> None:
        self._action = action

    def __enter__(self) -> None:
        self._action()

    def __exit__(self, *exception: object) -> None:
        pass


def cleared(lcd: CharLCD) -> AbstractContextManager[None]:
    """Clears the screen at the start of ``with``."""
    return _OnEntry(lcd.clear)


def cursor(lcd: CharLCD, row: int, col: int) -> AbstractContextManager[None]:
    """Moves the cursor at the start of ``with``."""
    return _OnEntry(lambda: setattr(lcd, "cursor_pos", (row, col)))
