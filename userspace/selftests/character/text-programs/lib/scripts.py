# SPDX-License-Identifier: GPL-2.0
"""Runs scripts for the Python package on simulated displays. Prints TAP."""

import contextvars
import os
import re
import subprocess
import sys
import threading
import time
import warnings

import libraries
import rplcd
from lcdbus import *
from lcdbus import Adafruit_CharLCD, I2C_LCD_driver, drivers, lcddriver, rpi_lcd
from rplcd import HEART

USUAL = {"display": "1", "backlight": "1", "underline": "0", "blink": "0", "cursor": None}
count = 0


def check(name, got, expected):
    global count
    count += 1
    print("ok" if got == expected else "not ok", count, name, flush=True)
    if got != expected:
        print(f"# got {got!a}\n# not {expected!a}")


def store(path, text):
    with open(path, "w") as file:
        file.write(text)


def in_thread(*jobs):
    threads = [threading.Thread(target=job) for job in jobs]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()


class Display:
    """Inside "with", the board's lcd_NAME is bound, and is at path."""

    def __init__(self, name, path="/dev/lcd", driver="lcdbus-hd44780"):
        self.path = path
        self.sim = f"/sys/kernel/debug/lcdbus-sim/sim_{name}"
        self.devices = [("lcdbus-sim", f"sim_{name}"), (driver, f"lcd_{name}")]

    def __enter__(self):
        for driver, device in self.devices:
            store(f"/sys/bus/platform/drivers/{driver}/bind", device)
        return self

    def __exit__(self, *exception):
        for driver, device in reversed(self.devices):
            store(f"/sys/bus/platform/drivers/{driver}/unbind", device)

    def knob(self, name, value):
        store(f"{self.sim}/{name}", str(value))

    def seen(self):
        """The rows, with a glyph as its dots, and the other lines of the simulator's screen."""
        with open(f"{self.sim}/glass") as file:
            lines = [line.rstrip("\n").split(" ", 1) for line in file]
        glyphs = ["{%s}" % dots for key, dots in lines if key == "glyph"]
        rows = ["".join(glyphs[code % 8] if code < 16 else chr(code)
                        for code in bytes.fromhex(codes)) for key, codes in lines if key == "row"]
        facts = dict(lines)
        return "|".join(row.rstrip(" ") for row in rows), {key: facts.get(key) for key in USUAL}

    def check(self, name, rows, facts):
        check(name, self.seen(), (rows, {**USUAL, **facts}))

    def run(self, cases):
        for name, script, rows, facts in cases:
            store(self.path, "\f\033[L+\033[LD\033[Lc\033[Lb")
            names = dict(globals(), knob=self.knob, other=lambda text: store(self.path, text))
            exec(script, names)
            # No flush and no close: only the time that the bus takes.
            time.sleep(0.1)
            self.check(name, rows, facts)
            # This closes the script's files, and so ends its pop-ups.
            if "up" in names:
                names["up"].__exit__(None, None, None)
            names.clear()
            time.sleep(0.2)


class GraphicDisplay(Display):
    """The expected rows are written as plain ROM codes, and must give the same dots."""

    def __enter__(self):
        # The board has character displays too, so the driver does not give it this name.
        super().__enter__()
        name, = os.listdir(f"/sys/bus/platform/devices/{self.devices[1][1]}/misc")
        os.symlink(name, self.path)
        return self

    def __exit__(self, *exception):
        os.remove(self.path)
        super().__exit__()

    def seen(self):
        with open(self.path, "wb") as file:
            os.fsync(file)
        with open(f"{self.sim}/glass", "rb") as file:
            return file.read().split(b"\n", 2)[2]

    def check(self, name, rows, facts):
        got = self.seen()
        with open(self.path, "w", encoding="latin-1") as file:
            file.write("\033[Lp;")
            for y, row in enumerate(rows.split("|")):
                file.write(f"\033[Lx0y{y};" + re.sub("{(.*?)}", "\033[LG7\\1;\7", row))
            file.flush()
            expected = self.seen()
        check(f"graphic: {name}", (got.hex(), any(got)), (expected.hex(), bool(rows.strip("|"))))


def with_charlcd(cases):
    return [(name, f"lcd = CharLCD({arguments}); w = lcd.write_string\n{script}", rows, facts)
            for name, arguments, script, rows, facts in cases]


def check_errors(cases):
    for script, kind, words in cases:
        try:
            exec(script)
            got = None
        except Exception as error:
            got = type(error), words if words in str(error) else str(error)
        os.seteuid(0)
        lcddriver.ADDRESS = None
        check(script, got, (kind, words))


def writes():
    with open("/proc/self/io") as file:
        return int(file.read().split("syscw:")[1].split()[0])


def python(script):
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    return done.returncode, done.stdout + done.stderr


def check_calls():
    lcd = CharLCD()
    before = writes()
    lcd.write_string("many rows\r\n" * 100)
    check("a call is one write()", writes() - before, 1)
    check("the cursor can be read", (lcd.cursor_pos, lcd.lcd.cols, lcd.lcd.rows), ((0, 0), 20, 4))

    before = os.listdir("/proc/self/fd")
    CharLCD().write_string("never closed")
    check("one that is dropped closes its file", os.listdir("/proc/self/fd"), before)

    check("a short script imports no large module",
          python("import sys; before = set(sys.modules)\n"
                 "from lcdbus import CharLCD, Adafruit_CharLCD, drivers, lcddriver, rpi_lcd\n"
                 "lcd = CharLCD(); lcd.write_string('Hi'); lcd.alert('Hi', 0)\n"
                 "print(*[name for name in sys.modules.keys() - before if 'lcdbus' not in name\n"
                 "        and name not in sys.builtin_module_names])"), (0, "__future__\n"))


def check_alerts(display):
    for text in ("Backup of /home/pi/photos failed", "Wi-Fi is re-connecting to -67 dBm now",
                 "Attention : le four ( 250 °C ) est chaud !", "Supercalifragilisticexpialidocious",
                 "  two\n\nlines, indented", "バックアップが しっぱいしました。ディスクがいっぱい"):
        subprocess.run(["lcdctl", "print", "--wrap", "--for", "0.2", text], check=True,
                       stderr=subprocess.DEVNULL)
        expected = display.seen()
        time.sleep(0.3)
        CharLCD().alert(text, 0.2)
        check(f"an alert is laid out as by lcdctl: {text!a}", display.seen(), expected)
        time.sleep(0.3)


def check_plate(plate):
    def pressed(buttons):
        plate.knob("buttons", buttons)
        time.sleep(0.05)
        return [button for button in range(5) if lcd.is_pressed(button)]

    plate.knob("buttons", 1 << Adafruit_CharLCD.UP)
    lcd = Adafruit_CharLCD.Adafruit_CharLCDPlate(address=0x20)
    check("a button that is held at the start", lcd.is_pressed(Adafruit_CharLCD.UP), True)
    check("each of the plate's buttons", [pressed(bits) for bits in (0, 1, 2, 4, 8, 16, 5)],
          [[], [0], [1], [2], [3], [4], [0, 2]])
    lcd.set_color(1.0, 0.0, 0.5)
    check("the plate's colours", CharLCD().backlight_color, (255, 0, 255))

    plate.knob("unplugged", 1)
    status, errors = python("from lcdbus import CharLCD; CharLCD().write_string('lost')")
    check("a script that ends unplugged says so", "does not show the text" in errors, True)
    check_errors([("lcd = CharLCD(); lcd.clear(); lcd.close()", OSError, "lcdctl doctor")])
    plate.knob("unplugged", 0)
    time.sleep(2)


with Display("20x4") as large, Display("16x2_i2c", "/dev/lcd1") as small:
    small.run(with_charlcd(rplcd.ON_16X2))
    large.run(with_charlcd(rplcd.ON_20X4) + libraries.ON_20X4)
    check_calls()
    check_errors(rplcd.ERRORS + libraries.ERRORS)
with Display("16x2_i2c") as small:
    small.run(libraries.ON_16X2)
    check_alerts(small)
with Display("plate") as plate:
    check_plate(plate)
with GraphicDisplay("st7920", driver="lcdbus-st7920") as graphic:
    graphic.run(with_charlcd(rplcd.ON_21X8) + libraries.ON_21X8)
    check_errors([("CharLCD(cols=24, rows=2)", ValueError, "is 21x8, not 24x2")])

print(f"1..{count}")
