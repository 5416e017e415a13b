#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# The Python package.

exec python3 lib/scripts.py
