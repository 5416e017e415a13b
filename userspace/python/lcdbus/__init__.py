# SPDX-License-Identifier: GPL-2.0
"""Text on the displays of lcdbus, with the interfaces of the usual libraries.

    from lcdbus import CharLCD

    lcd = CharLCD()
    lcd.write_string("Grüße, 21°C")
    lcd.alert("Backup failed", seconds=5)

CharLCD is RPLCD's. The modules Adafruit_CharLCD, drivers, I2C_LCD_driver, lcddriver
and rpi_lcd stand in for the libraries of those names.
"""

# Importing typing, enum, re or contextlib would double the time that a short script
# takes. So the package uses only what Python has loaded anyway.
from ._rplcd import Alignment, BacklightMode, CharLCD, CursorMode, ShiftMode, cleared, cursor

__all__ = ["Alignment", "BacklightMode", "CharLCD", "CursorMode", "ShiftMode", "cleared", "cursor"]
