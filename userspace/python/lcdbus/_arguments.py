# SPDX-License-Identifier: GPL-2.0
"""For the constructors that take the arguments of several classes."""

from __future__ import annotations

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def by_name(values: tuple[Any, ...], named: dict[str, Any], order: str,
            others: str = "") -> dict[str, Any]:
    """``order`` has the names of the values, and ``others`` further names that are allowed."""
    names = order.split()
    unknown = named.keys() - {*names, *others.split(), "device"}
    if unknown or len(values) > len(names):
        raise TypeError(f"the constructor does not take {', '.join(unknown) or 'so many values'}")
    return dict(**dict(zip(names, values)), **named)
