# SPDX-License-Identifier: GPL-2.0
"""Finding a display, and its files in /dev and /sys."""

from __future__ import annotations

import errno
import os
import sys

_DOCTOR = "run 'sudo lcdctl doctor'"
_CAUSES = {
    errno.ENOENT: "there is no such display; set one up with 'sudo lcdctl setup', or ask "
                  "'sudo lcdctl doctor' why it is missing",
    errno.EACCES: "no permission; run 'sudo adduser $USER video' and log in again",
    errno.EBUSY: "too many pop-ups are open; close one first",
    errno.ENOTTY: f"not a text device of lcdbus; {_DOCTOR}",
}

# More than the text of any screen.
_READ_SIZE = 65536
# EVIOCGKEY(16) of linux/input.h: a bit for each of the first 128 keys.
_GET_KEYS, _KEY_BYTES = 0x80104518, 16


def _explained(error: OSError, path: str) -> OSError:
    return OSError(error.errno, _CAUSES.get(error.errno or 0, f"{error.strerror}; {_DOCTOR}"), path)


def _open(path: str, mode: int) -> int:
    try:
        return os.open(path, mode | os.O_NOCTTY)
    except OSError as error:
        raise _explained(error, path) from None


def _read(path: str) -> bytes:
    try:
        with open(path, "rb", buffering=0) as file:
            return file.read()
    except OSError:
        return b""


def _store(path: str, value: bytes) -> None:
    with open(_open(path, os.O_WRONLY), "wb") as file:
        file.write(value)


def _entries(folder: str, prefix: str = "") -> list[str]:
    try:
        return [f"{folder}/{name}" for name in os.listdir(folder) if name.startswith(prefix)]
    except OSError:
        return []


def _sysfs_folder(number: int) -> str:
    return f"/sys/dev/char/{os.major(number)}:{os.minor(number)}/device"


def _is_graphic(sysfs: str) -> bool:
    return os.path.exists(f"{sysfs}/rows") and not os.path.exists(f"{sysfs}/rom")


def _referred_to(reference: bytes, devices: list[str], node: str) -> str | None:
    """Gives that one of the devices whose node a property of the device tree refers to."""
    for device in devices:
        if reference and _read(f"{device}/{node}/phandle") == reference[:4]:
            return device
    return None


def _find_on_i2c(address: int, bus: int) -> str:
    chips = [chip for chip in _entries("/sys/bus/i2c/devices") if chip.endswith(f"-{address:04x}")]
    found = {}
    for path in _entries("/dev", "lcd"):
        node = _sysfs_folder(os.stat(path).st_rdev) + "/of_node"
        reference = _read(f"{node}/lcdbus,i2c-device") or _read(f"{node}/rs-gpios")
        chip = _referred_to(reference, chips, "of_node")
        if chip:
            found[os.path.basename(chip)] = path

    # A bus's number can change between kernels, so it only settles a tie.
    name = next(iter(found)) if len(found) == 1 else f"{bus}-{address:04x}"
    if name in found:
        return found[name]
    # There is no character display then, and the graphic one takes its place.
    if os.path.exists("/dev/lcd") and _is_graphic(_sysfs_folder(os.stat("/dev/lcd").st_rdev)):
        return "/dev/lcd"
    raise OSError(errno.ENOENT, f"lcdbus has no display at address {address:#04x} of I2C bus "
                  f"{bus}; 'lcdctl list' shows those that it has. To add it, run 'sudo lcdctl "
                  f"setup hd44780 COLUMNSxROWS addr={address:#04x}'")


class File:
    """A device file. It is opened when it is needed, also after close()."""

    def __init__(self, path: str, mode: int = os.O_RDWR) -> None:
        self.path = path
        self._mode = mode
        self._fd = -1

    def __del__(self) -> None:
        # Many scripts make an object in each round of a loop, and never close one.
        self.close_or_warn()

    def fileno(self) -> int:
        if self._fd < 0:
            self._fd = _open(self.path, self._mode)
        return self._fd

    def read(self) -> bytes:
        return os.pread(self.fileno(), _READ_SIZE, 0)

    def write(self, text: str) -> None:
        fd = self.fileno()
        try:
            os.write(fd, text.encode("utf-8", "surrogateescape"))
        except OSError as error:
            raise _explained(error, self.path) from None

    def close(self) -> None:
        """Waits until the display shows everything, and raises an error if it cannot."""
        fd, self._fd = self._fd, -1
        try:
            if fd >= 0:
                os.close(fd)
        except OSError as error:
            raise _explained(error, self.path) from None

    def close_or_warn(self) -> None:
        """The driver shows the text when a loose cable is back, so the script can go on."""
        try:
            self.close()
        except OSError as error:
            print(f"lcdbus: {self.path} does not show the text: {error.strerror}", file=sys.stderr)


class Device:
    """The display at ``path``, or else at an I2C ``address``, or else /dev/lcd."""

    def __init__(self, path: str | None, address: int | None = None,
                 bus: int | None = None) -> None:
        if not path and address is not None:
            path = _find_on_i2c(address, 1 if bus is None else bus)
        self.file = File(path or "/dev/lcd")
        self._buttons: File | None = None

        fd = self.file.fileno()
        self._sysfs = _sysfs_folder(os.fstat(fd).st_rdev)
        try:
            self.cols, self.rows = os.get_terminal_size(fd)
        except OSError as error:
            raise _explained(error, self.file.path) from None

    def area(self, cols: int | None, rows: int | None, must_fill: bool) -> tuple[int, int]:
        """Checks the size that a script gives, and returns that of the display it is to see."""
        size = self.cols, self.rows
        asked = cols or self.cols, rows or self.rows
        if asked == size:
            return size
        if 0 < asked[0] <= self.cols and 0 < asked[1] <= self.rows:
            if _is_graphic(self._sysfs):
                return asked
            if not must_fill:
                return size
        raise ValueError(f"{self.file.path} is {self.cols}x{self.rows}, not {asked[0]}x{asked[1]}: "
                         "correct the size in the script, or with 'sudo lcdctl setup'")

    @property
    def has_rom_a02(self) -> bool:
        return _read(f"{self._sysfs}/rom") == b"a02\n"

    @property
    def is_coloured(self) -> bool:
        return bool(self._colour_files())

    def _colour_files(self) -> list[str]:
        return [path for led in _entries(f"{self._sysfs}/leds")
                for path in _entries(led, "multi_intensity")]

    def _colour_file(self) -> str:
        for path in self._colour_files():
            return path
        raise OSError(errno.ENOTSUP, "this display's backlight has only one colour, or its chip is "
                      f"not set up; {_DOCTOR}", self.file.path)

    @property
    def colour(self) -> tuple[int, ...]:
        return tuple(map(int, _read(self._colour_file()).split()))

    @colour.setter
    def colour(self, levels: tuple[int, ...]) -> None:
        _store(self._colour_file(), b"%d %d %d\n" % levels)

    def dim(self, share: float) -> None:
        """Sets the brightness, if the backlight has more levels than on and off."""
        external = _referred_to(_read(f"{self._sysfs}/of_node/backlight"),
                                _entries("/sys/class/backlight"), "device/of_node")
        for backlight in [external] if external else _entries(f"{self._sysfs}/backlight"):
            highest = int(_read(f"{backlight}/max_brightness"))
            if highest > 1:
                _store(f"{backlight}/brightness", b"%d\n" % max(round(share * highest), 1))

    def is_pressed(self, key: int) -> bool:
        import fcntl

        # The driver reads the buttons only while their file is open, so it stays open.
        if not self._buttons:
            events = [event for device in _entries(f"{self._sysfs}/input")
                      for event in _entries(device, "event")]
            if not events:
                raise OSError(errno.ENOTSUP, "this display has no buttons; for Adafruit's plate, "
                              "run 'sudo lcdctl setup hd44780 chip=mcp23017'", self.file.path)
            self._buttons = File("/dev/input/" + os.path.basename(events[0]), os.O_RDONLY)
        keys = fcntl.ioctl(self._buttons.fileno(), _GET_KEYS, bytes(_KEY_BYTES))
        return bool(int.from_bytes(keys, "little") >> key & 1)
