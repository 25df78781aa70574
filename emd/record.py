"""The record is a list of events: frozen, typed and only ever added to."""

from dataclasses import dataclass, field
from datetime import datetime
from functools import lru_cache
from typing import Any, ClassVar
from uuid import uuid4

from pydantic import BaseModel, ConfigDict

_SMALL = 4000


class Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class Event(Frozen):
    """Declared as `class Held(Event, kind="call.held")`. Stored events outlive releases: keep the kind and
    the field names, and give any new field a default."""

    kind: ClassVar[str]
    _kinds: ClassVar[dict[str, type["Event"]]] = {}

    def __init_subclass__(cls, kind: str, **options: Any) -> None:
        super().__init_subclass__(**options)
        if Event._kinds.setdefault(kind, cls) is not cls:
            raise TypeError(f"the event kind {kind} is taken")
        cls.kind = kind

    @staticmethod
    def decode(kind: str, payload: str) -> "Event":
        known = Event._kinds.get(kind)
        if known is None:
            return Foreign(its_kind=kind, payload=payload)
        return _decoded(known, payload) if len(payload) < _SMALL else known.model_validate_json(payload)

    def encode(self) -> tuple[str, str]:
        return self.kind, self.model_dump_json()


@lru_cache(128)
def _decoded(kind: type[Event], payload: str) -> Event:
    """An event that arrives is read for the indexes, and then again for the listeners."""
    return kind.model_validate_json(payload)


class Foreign(Event, kind="foreign"):
    """An event of a part of the product that this process has not loaded. It passes through unchanged."""

    its_kind: str
    payload: str

    def encode(self) -> tuple[str, str]:
        return self.its_kind, self.payload


@dataclass(frozen=True, slots=True)
class Record:
    """An event, with who wrote it, where and when."""

    stream: str
    event: Event
    at: datetime
    author: str
    console: str
    id: str = field(default_factory=lambda: str(uuid4()))
