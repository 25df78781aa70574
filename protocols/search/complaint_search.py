"""The search as its users see it. Importing this is cheap; the work is loaded when a search is built."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache


@dataclass(frozen=True, slots=True)
class Suggestion:
    cards: tuple[int, ...]
    """Best first; empty only for blank text."""
    arrest: bool


class ComplaintSearch:
    """Does not change once built, so it may be built in one thread and used in others.

    `sources` maps a pack's file paths to their text. A fault in one raises `BadInput`.
    """

    def __init__(self, sources: Mapping[str, str], titles: Mapping[int, str]) -> None:
        from protocols.search.ranking import Ranker  # kept out of the console's start-up

        self._rank = lru_cache(8)(Ranker(sources, titles).rank)  # a call asks about its complaint many times

    def suggest(self, text: str) -> Suggestion:
        return Suggestion(*self._rank(text))
