# SPDX-License-Identifier: GPL-2.0
"""The older name of I2C_LCD_driver."""

import sys

from . import I2C_LCD_driver
from .I2C_LCD_driver import *

# The line above is for type checkers. A script that sets ADDRESS must get the module itself.
sys.modules[__name__] = I2C_LCD_driver
