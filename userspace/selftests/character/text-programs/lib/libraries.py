# SPDX-License-Identifier: GPL-2.0
"""Cases for the modules that stand in for other libraries."""

# Name, the script, the rows, and what else the screen has. Up to the empty line of each
# table, these are what the libraries themselves show on an A00 ROM, decoded from their pins.
ON_16X2 = [
    ("Adafruit_CharLCD: a newline goes to the second row and erases nothing",
     "lcd = Adafruit_CharLCD.Adafruit_CharLCD(0, 2, 4, 5, 6, 7, 16, 2)\n"
     "lcd.message('0123456789\\nabcdefghij')\n"
     "lcd.home()\n"
     "lcd.message('X\\nY')",
     "X123456789|Ybcdefghij", {}),
    ("Adafruit_CharLCD: text past the edge appears after a move",
     "lcd = Adafruit_CharLCD.Adafruit_CharLCD(0, 2, 4, 5, 6, 7, 16, 2)\n"
     "lcd.message('The kettle has boiled')\n"
     "for _ in range(5): lcd.move_left()",
     "ettle has boiled|", {}),
    ("Adafruit_CharLCD: a glyph and a cursor",
     "lcd = Adafruit_CharLCD.Adafruit_CharLCD(0, 2, 4, 5, 6, 7, 16, 2)\n"
     "lcd.create_char(1, [0, 10, 31, 31, 14, 4, 0, 0])\n"
     "lcd.clear()\n"
     "lcd.message('I \\x01 tea')\n"
     "lcd.show_cursor(True)",
     "I {000a1f1f0e040000} tea|", {"cursor": "7 0", "underline": "1"}),
    ("Adafruit_CharLCD: a raw address and a ROM code",
     "lcd = Adafruit_CharLCD.Adafruit_CharLCD(0, 2, 4, 5, 6, 7, 16, 2)\n"
     "lcd.write8(0xc3)\n"
     "lcd.write8(0xf4, True)",
     "|   \xf4", {}),
    ("rpi_lcd: text pads its row",
     "lcd = rpi_lcd.LCD(width=16, rows=2)\n"
     "lcd.text('0123456789abcdef', 2)\n"
     "lcd.text('short', 2)",
     "|short", {}),
    ("drivers: rows count from 1, with no padding",
     "lcd = drivers.Lcd()\n"
     "lcd.lcd_display_string('0123456789', 2)\n"
     "lcd.lcd_display_string('ab', 2)",
     "|ab23456789", {}),
    ("drivers: placeholders and glyphs",
     "lcd = drivers.Lcd()\n"
     "own = drivers.CustomCharacters(lcd)\n"
     "own.char_2_data = '00100 01110 11111 00100 00100 00100 00100 00000'.split()\n"
     "own.load_custom_characters_data()\n"
     "lcd.lcd_display_extended_string('up {0x01} 5{0xDF}', 1)",
     "up {040e1f0404040400} 5\xdf|", {}),
    ("drivers: a raw address",
     "lcd = drivers.Lcd()\n"
     "lcd.lcd_write(0xc5)\n"
     "lcd.lcd_write(ord('x'), 1)",
     "|     x", {}),

    ("Adafruit_CharLCD: the older form",
     "lcd = Adafruit_CharLCD.Adafruit_CharLCD(pin_rs=25, pin_e=24, pins_db=[23, 17, 21, 22])\n"
     "lcd.begin(16, 2); lcd.setCursor(2, 0); lcd.message('a\\nbc\\nd'); lcd.DisplayLeft()\n"
     "lcd.write4bits(lcd.LCD_SETDDRAMADDR | 5); lcd.blink()",
     " a|c", {"cursor": "4 0", "blink": "1"}),
    ("Adafruit_CharLCD: text from the right",
     "lcd = Adafruit_CharLCD.Adafruit_CharLCD(); lcd.rightToLeft(); lcd.setCursor(2, 1)\n"
     "lcd.message('abc')", "|cba", {}),
    ("Adafruit_CharLCD: any colour lights a backlight that has one",
     "lcd = Adafruit_CharLCD.Adafruit_CharLCDPlate(); lcd.set_backlight(0); lcd.set_color(0, 0, 1)",
     "|", {}),
    ("Adafruit_CharLCD: 1 is off on the backpack",
     "lcd = Adafruit_CharLCD.Adafruit_CharLCDBackpack(); lcd.set_backlight(0)\n"
     "lcd.set_backlight(1)", "|", {"backlight": "0"}),
    ("rpi_lcd: its default size need not fit", "rpi_lcd.LCD().text('Hello', 1)", "Hello|", {}),
    ("lcddriver: the backlight stays off",
     "lcd = lcddriver.lcd(); lcd.backlight(0); lcd.lcd_display_string('dark', 2)",
     "|dark", {"backlight": "0"}),
    ("I2C_LCD_driver: glyphs and positions",
     "lcd = I2C_LCD_driver.lcd(); lcd.lcd_load_custom_chars([[0] * 8, HEART])\n"
     "lcd.lcd_display_string('a', 1, 3); lcd.lcd_write_char(1)\n"
     "lcd.lcd_display_string_pos('b', 2, 15)",
     "   a{000a1f1f0e040000}|               b", {}),
]

ON_20X4 = [
    ("Adafruit_CharLCD: set_cursor is column, row",
     "lcd = Adafruit_CharLCD.Adafruit_CharLCD(0, 2, 4, 5, 6, 7, 20, 4)\n"
     "lcd.set_cursor(5, 2)\n"
     "lcd.message('21' + chr(223))",
     "||     21\xdf|", {}),
    ("Adafruit_CharLCD: newlines count from the top, wherever the text began",
     "lcd = Adafruit_CharLCD.Adafruit_CharLCD(0, 2, 4, 5, 6, 7, 20, 4)\n"
     "lcd.set_cursor(3, 2)\n"
     "lcd.message('a\\nb')",
     "|b|   a|", {}),
    ("rpi_lcd: words wrap onto later rows",
     "lcd = rpi_lcd.LCD()\n"
     "lcd.text('The washing machine has finished its last spin', 2)",
     "|The washing machine|has finished its|last spin", {}),
    ("rpi_lcd: alignment",
     "lcd = rpi_lcd.LCD()\n"
     "lcd.text('left', 1)\n"
     "lcd.text('mid', 2, 'center')\n"
     "lcd.text('right', 3, align='right')",
     "left|        mid|               right|", {}),
    ("drivers: a long first row runs on in the third",
     "lcd = drivers.Lcd()\n"
     "lcd.lcd_display_string('The washing machine has finished', 1)",
     "The washing machine||has finished|", {}),

    ("drivers: the raw address of the last row",
     "lcd = drivers.Lcd(); lcd.lcd_write(0xd5); lcd.lcd_write(ord('x'), 1)", "||| x", {}),
    ("Adafruit_CharLCD: a script for a smaller display",
     "Adafruit_CharLCD.Adafruit_CharLCD(0, 2, 4, 5, 6, 7, 16, 2).message('a\\nb')", "a|b||", {}),
]

# A graphic display shows the same, except that a row has no reason to run on in another.
ON_21X8 = [case for case in ON_16X2 + ON_20X4 if not case[3] and "runs on" not in case[0]] + [
    ("drivers: a long row is cut, and there are eight",
     "lcd = drivers.Lcd(); lcd.lcd_display_string('The washing machine has finished', 1)\n"
     "lcd.lcd_display_string('last', 8)", "The washing machine h|||||||last", {}),
]

# The script, and the error with words of its cure. /dev/lcd is a 20x4.
ERRORS = [
    ("rpi_lcd.LCD(width=40)", ValueError, "is 20x4, not 40x4"),
    ("rpi_lcd.LCD(0x3f)", FileNotFoundError, "addr=0x3f"),
    ("drivers.Lcd(0x3f)", FileNotFoundError, "addr=0x3f"),
    ("lcddriver.ADDRESS = 0x3f; lcddriver.lcd()", FileNotFoundError, "addr=0x3f"),
    ("drivers.Lcd().lcd_display_string(21, 1)", TypeError, "must be a str"),
    ("Adafruit_CharLCD.Adafruit_CharLCD().message = 'x'", AttributeError, "message"),
    ("Adafruit_CharLCD.Adafruit_CharLCDPlate().is_pressed(0)", OSError, "no buttons"),
]
