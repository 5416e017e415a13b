# SPDX-License-Identifier: GPL-2.0
"""Usage: list-parameters.py manual|bindings

Prints "OVERLAY PARAMETER VALUES" as the manual or the bindings have them, and
"default OVERLAY-OR-CHIP PARAMETER VALUE". With the bindings come the lines
"property OVERLAY PARAMETER PROPERTY", from the overlays.
"""

import os
import re
import sys
from pathlib import Path

import yaml

ROOT = Path(os.environ["ROOT"])
FOLDER = ROOT / "Documentation/devicetree/bindings"
DIRECT, I2C = "hd44780", "hd44780-i2c"
ST7920, SPI, KS0108, LC7981 = "st7920", "st7920-spi", "ks0108", "lc7981"
BINDINGS = {
    DIRECT: "auxdisplay/lcdbus,hd44780.yaml",
    I2C: "auxdisplay/lcdbus,hd44780.yaml",
    ST7920: "display/lcdbus,st7920.yaml",
    SPI: "display/lcdbus,st7920.yaml",
    KS0108: "display/samsung,ks0108.yaml",
    LC7981: "display/sanyo,lc7981.yaml",
}
SECTIONS = {
    "Every display": list(BINDINGS),
    "Character displays": [DIRECT, I2C],
    "On I2C": [I2C],
    "Graphic displays": [ST7920, SPI, KS0108, LC7981],
    "ST7920": [ST7920, SPI],
    "ST7920 on SPI": [SPI],
    "KS0108": [KS0108],
    "LC7981": [LC7981],
}
EXCEPTIONS = {I2C: "Not on I2C", SPI: "Not on SPI"}


def read_table(text):
    """Returns the rows of a table, the heading first."""
    rule, *lines = text.splitlines()
    columns = [match.span() for match in re.finditer("=+", rule)]
    rows = []
    for line in lines:
        cells = [line[start:end].strip() for start, end in columns]
        if not cells[0]:
            rows[-1] = [" ".join(parts).strip() for parts in zip(rows[-1], cells)]
        elif line != rule:
            rows.append(cells)
    return rows


def read_tables(section):
    page = (ROOT / "Documentation/overlays.rst").read_text()
    text = re.search(rf"^{section}\n-+\n(.*?)^-", page, re.M | re.S)[1]
    return [read_table(table) for table in re.findall(r"^(=.*?^=.*?)^=", text, re.M | re.S)]


def list_manual():
    for heading, *rows in read_tables("Pins"):
        for name, *pins, _ in rows:
            for column, pin in zip(heading[1:], pins):
                if pin != "–":
                    print("lcdbus-" + (column if column in BINDINGS else I2C), name, "pin")
                if pin.isdigit():
                    print("default", column, name, pin)

    for section, overlays in SECTIONS.items():
        for name, values, meaning in read_tables(section)[0][1:]:
            default = re.search(r"\((\S+)\)$", meaning)
            for overlay in overlays:
                if overlay in EXCEPTIONS and meaning.startswith(EXCEPTIONS[overlay]):
                    continue
                print("lcdbus-" + overlay, name, values.replace(",", ""))
                if default:
                    print("default", "lcdbus-" + overlay, name, default[1])


def values_of(schema):
    if "oneOf" in schema:
        return [value for each in schema["oneOf"] for value in values_of(each)]
    if "maximum" in schema:
        return [schema.get("minimum", 0), "to", schema["maximum"]]
    if "const" in schema:
        return [schema["const"]]
    return schema.get("enum", ["on", "off"] if schema.get("type") == "boolean" else ["text"])


def read_binding(path):
    """Returns each property's schema, with what the bindings that it builds on say."""
    binding = yaml.safe_load(path.read_text())
    schemas = {}
    for part in binding.get("allOf", []):
        base = part.get("$ref", "").rstrip("#")
        if "lcdbus" in base:
            schemas |= read_binding(FOLDER / base.removeprefix("/schemas/") if base[0] == "/"
                                    else path.parent / base)
    for name, schema in binding["properties"].items():
        if isinstance(schema, dict):
            schemas[name] = schemas.get(name, {}) | schema
    return schemas


def read_overrides(file):
    """Returns each parameter's definition, from an overlay and what it includes."""
    source = (ROOT / "dts" / file).read_text()
    overrides = dict(re.findall(r"^\t\t([\w-]+) = (<.*?);$",
                                source.partition("__overrides__")[2], re.M | re.S))
    for included in re.findall(r'^#include "(.*)"', source, re.M):
        overrides |= read_overrides(included)
    for deleted in re.findall(r"/delete-property/ (\w+);", source):
        del overrides[deleted]
    return overrides


def list_bindings():
    for short_name, binding in BINDINGS.items():
        overlay, schemas = "lcdbus-" + short_name, read_binding(FOLDER / binding)
        for name, definition in read_overrides(overlay + ".dtso").items():
            target = re.search(r'"(\w[\w,-]*)', definition)[1]
            schema = schemas.get(target, {})
            if name == "module":
                modules = re.findall(r"(\w+)='(.*?)'", definition)
                accepted = sorted(values_of(schema))
                assert sorted(compatible for _, compatible in modules) == accepted, accepted
                print(overlay, name, *(module for module, _ in modules))
            elif schema:
                print(overlay, name, *values_of(schema))
            print("property", overlay, name, target)
            if "default" in schema:
                print("default", overlay, name, schema["default"])


{"manual": list_manual, "bindings": list_bindings}[sys.argv[1]]()
