# SPDX-License-Identifier: GPL-2.0
"""Cases for CharLCD: RPLCD's interface, and pop-ups."""

I2C = "'PCF8574', 0x27"
HEART = (0, 10, 31, 31, 14, 4, 0, 0)
GLYPH = "{000a1f1f0e040000}"

# Name, the constructor's arguments, the script, the rows, and what else the screen has.
# Up to "clear", these are what RPLCD 1.4.0 shows on an A00 ROM, decoded from its I2C bytes.
ON_16X2 = [
    ("a long string goes on in the next row", I2C, "w('The kettle has boiled at last')",
     "The kettle has b|oiled at last", {}),
    ("and from the last row to the first", I2C, "w('0123456789abcdef' * 2 + 'XY')",
     "XY23456789abcdef|0123456789abcdef", {}),
    ("chr(223) is the degree sign", I2C, "w('21' + chr(223) + 'C')", "21\xdfC|", {}),
    ("charmap A00", I2C + ", charmap='A00'", "w('21°C ä')", "21\xdfC \xe1|", {}),
    ("a glyph, and the cursor stays", I2C, "w('I '); lcd.create_char(0, HEART); w('\\0 tea')",
     f"I {GLYPH} tea|", {}),
    ("a ROM code", I2C, "lcd.write(255); lcd.write(244)", "\xff\xf4|", {}),
    ("no automatic line breaks", I2C + ", auto_linebreaks=False",
     "w('cut at the right-hand edge')", "cut at the right|", {}),
    ("cursor and backlight", I2C,
     "w('PIN: '); lcd.cursor_mode = 'blink'; lcd.backlight_enabled = False", "PIN:|",
     {"cursor": "5 0", "blink": "1", "backlight": "0"}),
    ("shift", I2C, "lcd.cursor_pos = (0, 4); w('shifted'); lcd.shift_display(-3)",
     " shifted|", {}),
    ("right to left", I2C, "lcd.text_align_mode = 'right'; lcd.cursor_pos = (1, 10); w('abc')",
     "|        cba", {}),
    ("clear, home, display off", I2C,
     "w('old'); lcd.clear(); w('new text'); lcd.home(); w('N'); lcd.display_enabled = False",
     "New text|", {"display": "0"}),

    ("the I2C class's arguments in order", I2C + ", None, 1, 16, 2, 8, 'A00', False, False",
     "w('ü' * 17)", "\xf5" * 16 + "|", {"backlight": "0"}),
    ("a letter that RPLCD lacks", I2C, "w('21°C Ы')", "21\xdfC {11111119151519" "00}|", {}),
    ("one that its A00 lacks", I2C + ", charmap='A00'", "w('Straße a\\u0308')",
     "Stra\xe2e \xe1|", {}),
    ("a voiced letter takes two cells", I2C, "w('バスx')", "\xca\xde\xbdx|", {}),
    ("ROM codes do not join as UTF-8", I2C, "w(chr(0xdf) + chr(0xa5))", "\xdf\xa5|", {}),
    ("control characters are no commands", I2C, "w('a\\f\\b\\033[2Jb'); lcd.write(12 + 96)",
     "a   [2Jbl|", {}),
    ("codes 8 to 15 are glyphs", I2C, "lcd.create_char(4, HEART); lcd.write(12)", GLYPH + "|", {}),
    ("cr, lf and crlf", I2C, "w('ab'); lcd.lf(); w('c'); lcd.cr(); w('d'); lcd.crlf(); w('e')",
     "eb|d c", {}),
    ("a shift brings hidden text into view", I2C + ", auto_linebreaks=False",
     "w('cut at the right-hand edge'); lcd.shift_display(-10)", " right-hand edge|", {}),
    ("home undoes a shift", I2C, "w('abc'); lcd.shift_display(5); lcd.home()", "abc|", {}),
    ("the display shifts as one writes", I2C,
     "lcd.cursor_pos = (0, 8); lcd.write_shift_mode = 'display'; w('abc')", "     abc|", {}),
    ("an underline", I2C, "lcd.cursor_mode = 'line'; lcd.cursor_pos = [1, 15]", "|",
     {"cursor": "15 1", "underline": "1"}),
    ("close can clear", I2C, "w('x'); lcd.close(clear=True); lcd.close()", "|", {}),
    ("another writer does not move the text", I2C, "w('a'); other('\\nother'); w('b')",
     "ab|other", {}),
    ("the constructor alone clears", I2C, "other('old'); CharLCD(" + I2C + ")", "|", {}),
    ("but not what was written since", I2C, "idle = CharLCD(" + I2C + "); w('new'); del idle",
     "new|", {}),
    ("without wiring, text is text", "device='/dev/lcd1'", "w('Grüße')", "Gr\xf5\xe2e|", {}),
    ("unless it asks for codes", "device='/dev/lcd1', charmap='A02'", "w(chr(223))", "\xdf|", {}),
    ("a skin tone takes no cell", I2C, "w('a\\U0001f3fdb')", "ab|", {}),
    ("a raw instruction", I2C, "lcd.command(0xc3); w('x'); lcd.command(0x18)", "|  x", {}),
    ("cleared and cursor", I2C,
     "w('x' * 20)\nwith cleared(lcd): w('Tank')\nwith cursor(lcd, 1, 2): w('71 %')",
     "Tank|  71 %", {}),
    ("the names from before RPLCD 1.0", I2C,
     "lcd.text_align_mode = Alignment.right; lcd.write_shift_mode = ShiftMode.cursor\n"
     "lcd.cursor_mode = CursorMode.line; lcd.cursor_pos = (0, 2); w('ab')", " ba|",
     {"cursor": "0 0", "underline": "1"}),
    ("writing after close", I2C, "w('a'); lcd.close(); w('b')", "ab|", {}),
    ("a subclass has its own attributes", I2C,
     "class Mine(CharLCD): pass\nmine = Mine(address=0x27); mine.n = 'own'\n"
     "mine.write_string(mine.n)", "own|", {}),
    ("a script starts while the display is unplugged", I2C,
     "knob('unplugged', 1); late = CharLCD(" + I2C + "); late.write_string('late')\n"
     "time.sleep(0.1); knob('unplugged', 0); time.sleep(2)", "late|", {}),

    ("a pop-up has the glyphs", I2C,
     "lcd.create_char(1, HEART); w('under'); up = lcd.popup(); up.__enter__(); w('\\1 up')",
     GLYPH + " up|", {}),
    ("after a pop-up, all goes on", I2C, "w('a')\nwith lcd.popup(): w('up'); other('\\nz')\nw('b')",
     "ab|z", {}),
    ("an exception ends a pop-up", I2C,
     "w('a')\ntry:\n with lcd.popup(): w('up'); 1 / 0\nexcept ZeroDivisionError: w('b')",
     "ab|", {}),
    ("a glyph outlasts its pop-up", I2C,
     "with lcd.popup(): lcd.create_char(2, HEART)\nw('\\2')", GLYPH + "|", {}),
    ("another thread writes to the shared screen", I2C,
     "with lcd.popup(): w('up'); in_thread(lambda: w('under'))", "under|", {}),
    ("and so does another task", I2C,
     "outside = contextvars.copy_context()\nwith lcd.popup(): outside.run(w, 'under')",
     "under|", {}),
    ("blocks end in any order", I2C,
     "a, b = lcd.popup(), lcd.popup(); a.__enter__(); w('a'); b.__enter__(); w('b')\n"
     "a.__exit__(None, None, None); b.__exit__(None, None, None); w('under')", "under|", {}),
    ("alerts do not disturb other threads", I2C,
     "in_thread(lambda: [lcd.alert('up', 0) for _ in range(20)],\n"
     "          *[lambda: [w('x') or time.sleep(0.003) for _ in range(10)]] * 3)",
     "x" * 16 + "|" + "x" * 14, {}),
    ("a forked process does not keep a pop-up", I2C,
     "w('under')\nwith lcd.popup(): w('up'); os.fork() or (time.sleep(0.2), os._exit(0))",
     "under|", {}),
    ("nor write to it", I2C,
     "with lcd.popup(): w('up'); os.waitpid(os.fork() or w('child') or os._exit(0), 0)",
     "child|", {}),
    ("pop-ups alone leave the shared screen alone", I2C,
     "other('\\ffirst\\033[L-'); lcd = CharLCD(" + I2C + ")\n"
     "lcd.create_char(0, HEART); lcd.alert('Alert', 0)\n"
     "with lcd.popup(): lcd.write_string('up')\nwith lcd.behind(): pass\nlcd.close()",
     "first|", {"backlight": "0"}),
    ("a long alert breaks between words", I2C,
     "lcd.alert('Backup of /home failed: disk is full', 0.2)",
     "Backup of /home|failed: disk is", {}),
    ("an alert is always text", I2C, "lcd.alert('Grüße', 0.2)", "Gr\xf5\xe2e|", {}),
    ("an alert returns at once", I2C, "lcd.alert('Alert', 0.2); w('under')", "Alert|", {}),
    ("and goes in time", I2C, "lcd.alert('Alert', 1); w('under'); time.sleep(1.1)", "under|", {}),
    ("its newline starts a row", I2C, "lcd.alert('Backup failed\\nsee log', 0.2)",
     "Backup failed|see log", {}),
    ("both rows go", I2C, "lcd.alert('one\\ntwo', 1); time.sleep(1)", "|", {}),
    ("the screen behind shows on a blank one", I2C, "with lcd.behind(): w('idle')", "idle|", {}),
    ("text covers it", I2C, "w('hi')", "hi|", {}),
    ("an empty one removes it", I2C, "with lcd.behind(): pass", "|", {}),
]

GPIO = "numbering_mode=10, pin_rs=15, pin_e=16, pins_data=[21, 22, 23, 24], cols=20, rows=4"
ON_20X4 = [
    ("LF keeps the column, CR the row", GPIO, "w('one\\ntwo\\r\\nthree\\rT')",
     "one|   two|Three|", {}),
    ("CR LF after a full row adds no row", GPIO, "w('x' * 20 + '\\r\\nnext')",
     "x" * 20 + "|next||", {}),
    ("cursor_pos is row, column", GPIO, "lcd.cursor_pos = (2, 17); w('wraps')",
     "||" + " " * 17 + "wra|ps", {}),

    ("the GPIO class's arguments in order",
     "10, 15, None, 16, [21, 22, 23, 24], None, 'active_low', True, 20, 4, 8, 'A00'",
     "w('°' * 80)", "|".join(["\xdf" * 20] * 4), {}),
]

# A graphic display, and no other. A script that gives a size gets the top left.
SMALL = I2C + ", cols=16, rows=2"
ON_21X8 = [(name, SMALL, *rest) for name, _, *rest in ON_16X2[:3]] + ON_20X4[:3] + [
    ("a glyph", SMALL, "lcd.create_char(0, HEART); w('I \\0 tea')", f"I {GLYPH} tea", {}),
    ("a shift stays in the top left", SMALL, "w('0123456789'); lcd.shift_display(10)",
     " " * 10 + "012345", {}),
    ("without a size, it has every cell", "", "lcd.cursor_pos = (6, 19); w('21°C')",
     "||||||" + " " * 19 + "21|\xdfC", {}),
    ("an alert takes the whole screen", SMALL,
     "lcd.alert('Backup of /home failed: disk is full, and so is the next one', 0.5)\n"
     "time.sleep(0.1)", "Backup of /home|failed: disk is full,|and so is the next|one", {}),
]

# The script, and the error with words of its cure.
ERRORS = [
    ("CharLCD(cols=16, rows=2)", ValueError, "is 20x4, not 16x2: correct the size"),
    ("CharLCD('PCF8574', 0x3f)", FileNotFoundError, "lcdctl setup hd44780 COLUMNSxROWS addr=0x3f"),
    ("CharLCD(device='/dev/lcd7')", FileNotFoundError, "lcdctl setup"),
    ("CharLCD(device='/dev/null')", OSError, "not a text device"),
    ("os.seteuid(1000); CharLCD()", PermissionError, "adduser $USER video"),
    ("CharLCD(colums=20)", TypeError, "colums"),
    ("CharLCD(charmap='a01')", ValueError, "'A00', 'A02'"),
    ("CharLCD().command(256)", ValueError, "0 to 255"),
    ("CharLCD().message = 'x'", AttributeError, "message"),
    ("CharLCD().write_string(b'x')", TypeError, "must be a str"),
    ("CharLCD().write(256)", ValueError, "0 to 255"),
    ("CharLCD().cursor_pos = (4, 0)", ValueError, "4 rows and 20 columns"),
    ("CharLCD().cursor_mode = 'block'", ValueError, "'hide', 'line', 'blink'"),
    ("CharLCD().create_char(8, HEART)", ValueError, "location"),
    ("CharLCD().create_char(0, HEART[1:])", ValueError, "8 rows, not 7"),
    ("CharLCD().backlight_color = (255, 0, 0)", OSError, "only one colour"),
    ("CharLCD().alert('x', -1)", ValueError, "seconds"),
    ("warnings.simplefilter('error'); CharLCD(pin_rs=15).write_string('café')", UserWarning,
     "charmap='A00'"),
]
