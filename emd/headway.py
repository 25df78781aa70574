"""How long work tells whoever waits for it how far it has come."""

from collections.abc import Callable
from typing import TypeAlias

Progress: TypeAlias = Callable[[int, int], None]
"""Work calls it with (done, of) between steps. It may pause the work, or raise to cancel it."""


def quietly(done: int, of: int) -> None:
    """Progress that nobody is shown."""
