# SPDX-License-Identifier: GPL-2.0
"""The interface of Adafruit_CharLCD, in its last form and in the older one with pin_rs."""

from __future__ import annotations

from ._arguments import by_name
from ._cells import CODES
from ._device import Device
from ._instructions import *
from ._screen import take_screen

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence
    from typing import Any

LCD_ROW_OFFSETS = (0x00, 0x40, 0x14, 0x54)

SELECT, RIGHT, DOWN, UP, LEFT = range(5)
# The codes of linux/input-event-codes.h.
_KEYS = {SELECT: 28, RIGHT: 106, DOWN: 108, UP: 103, LEFT: 105}

_PINS = "rs en d4 d5 d6 d7 cols lines "
_ARGUMENTS = _PINS + "backlight invert_polarity enable_pwm gpio pwm initial_backlight"
_RGB_ARGUMENTS = _PINS + "red green blue gpio invert_polarity enable_pwm pwm initial_color"
_OLDER_ARGUMENTS = "pin_rs pin_e pins_db GPIO"
_I2C_ARGUMENTS = "address busnum cols lines"


class Adafruit_CharLCD:
    """A display. ``cols`` and ``lines`` must fit it, and the pins are ignored."""

    __slots__ = ("displaycontrol", "displayfunction", "displaymode", "_can_dim", "_cols",
                 "_is_older", "_lines", "_screen", "__weakref__")

    def __init__(self, *values: Any, **named: Any) -> None:
        is_older = len(values) <= 4 and named.keys() <= {*_OLDER_ARGUMENTS.split(), "device"}
        options = by_name(values, named, _OLDER_ARGUMENTS if is_older else _ARGUMENTS)
        brightness = options.get("initial_backlight", 1.0)
        self._start(options, is_lit=bool(brightness))
        self._is_older = is_older
        if self._can_dim:
            Adafruit_CharLCD.set_backlight(self, brightness)

    def _start(self, options: dict[str, Any], is_lit: bool,
               size: tuple[int, int] | None = None) -> None:
        """``size`` is the class's default. Unlike one that the script gives, it need not fit."""
        device = Device(options.get("device"), options.get("address"), options.get("busnum"))
        self._screen = take_screen(device, options.get("cols"), options.get("lines"), is_lit)
        cols, lines = size or (device.cols, device.rows)
        self._cols: int = options.get("cols", cols)
        self._lines: int = options.get("lines", lines)
        self._can_dim = bool(options.get("enable_pwm"))
        self._is_older = False
        self.displaycontrol = LCD_DISPLAYON
        self.displayfunction = LCD_2LINE
        self.displaymode = LCD_ENTRYLEFT

    def write8(self, value: int, char_mode: bool = False) -> None:
        """Obeys an instruction, or writes a code of the display's ROM."""
        self._screen.take_byte(value, char_mode)

    def _move(self, col: int, row: int) -> None:
        self._screen.move(self._lines - 1 if row > self._lines else row, col)

    def set_cursor(self, col: int, row: int) -> None:
        with self._screen:
            self._move(col, row)

    def message(self, text: str) -> None:
        """Writes text. The first \\n goes to row 1, wherever the text began."""
        lines = CODES.cells(text).split("\n")
        with self._screen:
            for row, line in enumerate(lines):
                if row and self._is_older:
                    self._screen.move(1, 0)
                elif row:
                    self._move(0 if self.displaymode & LCD_ENTRYLEFT else self._cols - 1, row)
                self._screen.write(line)

    def create_char(self, location: int, pattern: Sequence[int]) -> None:
        """Defines a glyph. Call clear(), home() or set_cursor() before the next text."""
        self._screen.load_glyphs(location % 8, [pattern[row] for row in range(8)])

    def clear(self) -> None:
        self.write8(LCD_CLEARDISPLAY)

    def home(self) -> None:
        self.write8(LCD_RETURNHOME)

    def move_left(self) -> None:
        self.write8(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | LCD_MOVELEFT)

    def move_right(self) -> None:
        self.write8(LCD_CURSORSHIFT | LCD_DISPLAYMOVE | LCD_MOVERIGHT)

    def _set_control(self, bit: int, is_on: bool) -> None:
        self.displaycontrol = self.displaycontrol & ~bit | (bit if is_on else 0)
        self.write8(LCD_DISPLAYCONTROL | self.displaycontrol)

    def enable_display(self, enable: bool = True) -> None:
        self._set_control(LCD_DISPLAYON, enable)

    def show_cursor(self, show: bool = True) -> None:
        self._set_control(LCD_CURSORON, show)

    def blink(self, blink: bool = True) -> None:
        self._set_control(LCD_BLINKON, blink)

    def _set_mode(self, bit: int, is_on: bool) -> None:
        self.displaymode = self.displaymode & ~bit | (bit if is_on else 0)
        self.write8(LCD_ENTRYMODESET | self.displaymode)

    def set_left_to_right(self) -> None:
        self._set_mode(LCD_ENTRYLEFT, True)

    def set_right_to_left(self) -> None:
        self._set_mode(LCD_ENTRYLEFT, False)

    def autoscroll(self, autoscroll: bool = True) -> None:
        self._set_mode(LCD_ENTRYSHIFTINCREMENT, autoscroll)

    def set_backlight(self, backlight: float) -> None:
        """0 is off. With ``enable_pwm``, a number up to 1 is the brightness."""
        if self._can_dim and backlight > 0:
            self._screen.device.dim(min(backlight, 1))
        self._screen.light(bool(backlight))

    # The older form.

    def __getattr__(self, name: str) -> int:
        """It has the instructions' names in the class."""
        if name.startswith("LCD_") and name in globals():
            return int(globals()[name])
        raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")

    def begin(self, cols: int, lines: int) -> None:
        if lines > 1:
            self._cols, self._lines = cols, lines

    def write4bits(self, bits: int, char_mode: bool = False) -> None:
        self.write8(bits, char_mode)

    def delayMicroseconds(self, microseconds: float) -> None:
        import time

        time.sleep(microseconds / 1e6)

    def noDisplay(self) -> None:
        self.enable_display(False)

    def noCursor(self) -> None:
        self.show_cursor(False)

    def noBlink(self) -> None:
        self.blink(False)

    def noAutoscroll(self) -> None:
        self.autoscroll(False)

    setCursor = set_cursor
    display = enable_display
    cursor = show_cursor
    DisplayLeft = scrollDisplayLeft = move_left
    scrollDisplayRight = move_right
    leftToRight = set_left_to_right
    rightToLeft = set_right_to_left


class Adafruit_RGBCharLCD(Adafruit_CharLCD):
    """A display with a coloured backlight. One that has a single colour is lit for any."""

    __slots__ = ()

    def __init__(self, *values: Any, **named: Any) -> None:
        options = by_name(values, named, _RGB_ARGUMENTS)
        colour = options.get("initial_color", (1.0, 1.0, 1.0))
        self._start(options, is_lit=any(colour))
        Adafruit_RGBCharLCD.set_color(self, *colour)

    def set_color(self, red: float, green: float, blue: float) -> None:
        """Each is off or on. With ``enable_pwm``, each is a level from 0 to 1."""
        levels = tuple(round(255 * (min(max(level, 0), 1) if self._can_dim else bool(level)))
                       for level in (red, green, blue))
        if any(levels) and self._screen.device.is_coloured:
            self._screen.device.colour = levels
        self._screen.light(any(levels))

    def set_backlight(self, backlight: float) -> None:
        self.set_color(backlight, backlight, backlight)


class Adafruit_CharLCDPlate(Adafruit_RGBCharLCD):
    """Adafruit's plate, with its five buttons. An ``address`` picks the display."""

    __slots__ = ()

    def __init__(self, *values: Any, **named: Any) -> None:
        self._start(by_name(values, named, _I2C_ARGUMENTS), is_lit=True, size=(16, 2))
        Adafruit_RGBCharLCD.set_color(self, 1, 1, 1)

    def is_pressed(self, button: int) -> bool:
        if button not in _KEYS:
            raise ValueError(f"a button is SELECT, RIGHT, DOWN, UP or LEFT, not {button!r}")
        return self._screen.device.is_pressed(_KEYS[button])


class Adafruit_CharLCDBackpack(Adafruit_CharLCD):
    """Adafruit's backpack. An ``address`` picks the display."""

    __slots__ = ()

    def __init__(self, *values: Any, **named: Any) -> None:
        self._start(by_name(values, named, _I2C_ARGUMENTS), is_lit=False, size=(16, 2))

    def set_backlight(self, backlight: float) -> None:
        """0 is on, and it starts dark. Adafruit's class has it so, and scripts count on it."""
        self._screen.light(not backlight)
