# SPDX-License-Identifier: GPL-2.0
"""``with`` blocks, inside which a CharLCD writes to another screen than the shared one."""

from __future__ import annotations

import os
from contextvars import ContextVar

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ._rplcd import CharLCD, Page

# Each thread has its own value of this, and so has each task of asyncio.
_entered: ContextVar[tuple[Block, ...]] = ContextVar("lcdbus blocks", default=())
_open: set[Block] = set()


class Block:
    """While it is open, it is in ``blocks``. They may end in any order."""

    def __init__(self, lcd: CharLCD, blocks: list[Block], new_page: Callable[[], Page]) -> None:
        self._lcd = lcd
        self._blocks = blocks
        self._new_page = new_page

    def is_mine(self) -> bool:
        return self in _entered.get()

    def __enter__(self) -> CharLCD:
        if self in _open:
            raise RuntimeError("this block is open already; call popup() or behind() for each")
        self.page = self._new_page()
        _entered.set((*_entered.get(), self))
        self._blocks.append(self)
        _open.add(self)
        return self._lcd

    def __exit__(self, kind: object, *exception: object) -> None:
        _entered.set(tuple(block for block in _entered.get() if block is not self))
        if self in _open:
            self._forget()
            # A block that failed before its first call leaves the screen behind as it is.
            if self.page.is_started or not kind:
                self.page.leave()

    def _forget(self) -> None:
        _open.remove(self)
        self._blocks.remove(self)


def _leave_to_parent() -> None:
    """A pop-up stays while any process has its file, so a child must not keep that."""
    for block in list(_open):
        block._forget()
        block.page.file.close_or_warn()


os.register_at_fork(after_in_child=_leave_to_parent)
