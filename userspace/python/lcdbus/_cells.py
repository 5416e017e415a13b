# SPDX-License-Identifier: GPL-2.0
"""Turning a script's text into cells: a str with one character for each cell.

A code in the display's ROM is the character that the "surrogateescape" handler
encodes as that byte. Every other character stands for itself.
"""

from __future__ import annotations

_ESCAPED_BYTES = 0xdc00
_VOICING_MARKS = {"\u3099": "゛", "\u309a": "゜"}
# The driver gives no cell to these either: parts of Korean syllables, and skin tones.
_DROPPED = (range(0x115f, 0x1200), (0x3164, 0xffa0), range(0x1f3fb, 0x1f400))
_QUOTES = "\"'«»‘’“”"
# No character before this one joins its neighbour.
_FIRST_COMBINING = "\u0300"


def rom_cell(code: int) -> str:
    if code not in range(256):
        raise ValueError(f"a code in the display's ROM is from 0 to 255, not {code!r}")
    return chr(code if code < 0x80 else _ESCAPED_BYTES + code)


class Charmap(dict[int, str]):
    """Gives the cells for each character. It starts with those that are not plain text."""

    def __missing__(self, code: int) -> str:
        import unicodedata

        cells = character = chr(code)
        category = unicodedata.category(character)
        parts = unicodedata.normalize("NFD", character)
        if parts[-1] in _VOICING_MARKS:
            cells = parts[:-1] + _VOICING_MARKS[parts[-1]]
        elif category in ("Mn", "Me", "Cf") or any(code in codes for codes in _DROPPED):
            cells = ""
        elif category == "Cc" and code >= 8:
            cells = " "
        elif category == "Cs":
            cells = "?"
        self[code] = cells
        return cells

    def cells(self, text: str) -> str:
        if not isinstance(text, str):
            raise TypeError(f"the text must be a str, not {type(text).__name__}")
        if not text.isascii() and max(text) >= _FIRST_COMBINING:
            import unicodedata

            text = unicodedata.normalize("NFC", text)
        return text.translate(self)


_ASCII = {code: chr(code) for code in (*b"\r\n", *range(0x20, 0x7f))}

# The driver takes \ and ~ as ROM codes, and these twins as the characters.
TEXT = Charmap({**_ASCII, ord("\\"): "＼", ord("~"): "～"})

# RPLCD's default sends these as they are, and scripts count on it: chr(223).
A02 = Charmap({**_ASCII, **{code: rom_cell(code) for code in (0x7f, *range(0xa1, 0x100))
                            if chr(code) not in "¨¬\xad¯°´µ¸Ø"}})

# The other libraries send ord() of each character.
CODES = Charmap({code: chr(code if code < 0x80 else _ESCAPED_BYTES + code) for code in range(256)})


def _needs_no_spaces(character: str) -> bool:
    """Japanese, Chinese and Korean can be broken between any two letters."""
    return "\u3000" < character < "\ud7a4"


def _may_break(line: str, at: int) -> bool:
    """Unicode's rules for breaking a line (UAX #14), as far as messages need them."""
    before, after = line[at - 1], line[at]
    if after in " !?,.:;/)]}、。゛゜" or line[:at].rstrip(" ")[-1:] in "([{":
        return False
    if before == " ":
        return True
    if after in "-–|…ー" or before in _QUOTES or after in _QUOTES:
        return False
    if before in "-/.,:;":
        return not after.isdigit()
    return before in "!?|}–—…" or after == "—" or any(map(_needs_no_spaces, (before, after)))


def wrap(text: str, width: int, height: int) -> list[str]:
    """Gives the rows of cells that 'lcdctl print --wrap' shows."""
    rows: list[str] = []
    for line in TEXT.cells(text).splitlines():
        line = line.rstrip(" ")
        while len(line) > width and len(rows) < height:
            # Spaces at the end of a row need no room.
            most = len(line) - len(line[width:].lstrip(" "))
            end = next((at for at in range(most, 0, -1) if _may_break(line, at)), 0)
            # Without its mark, a kana would be another one.
            end = end or most - (most > 1 and line[most] in _VOICING_MARKS.values())
            rows.append(line[:end].rstrip(" "))
            line = line[end:]
        rows.append(line)
    return rows[:height]
