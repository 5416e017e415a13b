# SPDX-License-Identifier: GPL-2.0
"""Gives pyproject.toml the drivers' version. It is not installed."""

import re
from pathlib import Path

_header = Path(__file__).resolve().parents[2] / "driver/version.h"
VERSION: str = re.findall(r'LCDBUS_VERSION "(.*)"', _header.read_text())[0]
