#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Centres a greeting, with a character of its own making."""

from lcdbus import CharLCD

HEART = (0b00000, 0b01010, 0b11111, 0b11111, 0b01110, 0b00100, 0b00000, 0b00000)

lcd = CharLCD()
lcd.create_char(0, HEART)  # From now on, \0 shows the heart.
lcd.write_string("I \0 Python".center(lcd.lcd.cols))
lcd.close()
