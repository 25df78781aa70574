"""A condition as rows of pick-lists, and back."""

import math
from dataclasses import dataclass, field, replace
from typing import Any

from protocols.conditions import UNKNOWN, Condition, Group, Match, Span, Unless, Value
from protocols.edit.files import listed
from protocols.errors import BadInput
from protocols.explain import explain, plainly
from protocols.loader.scope import read_value
from protocols.model import Pack
from protocols.strict_yaml import Node
from protocols.wording import lowered


@dataclass
class Clause:
    """A finding, a fact with the answers that count, or else a group of clauses."""

    finding: str = ""
    fact: str = ""
    values: list[str] = field(default_factory=list)
    low: str = ""
    high: str = ""
    parts: list["Clause"] = field(default_factory=list)
    any_of: bool = False
    negated: bool = False

    @property
    def is_group(self) -> bool:
        return not (self.finding or self.fact)


def read(pack: Pack, written: Any) -> Clause:
    """Always a group, so that rows can be added to it."""
    clause = _read(pack, written or "always")
    return clause if clause.is_group else Clause(parts=[clause])


def _read(pack: Pack, written: Any) -> Clause:
    if isinstance(written, str):
        return Clause() if written.strip() == "always" else Clause(finding=written.strip())
    if isinstance(written, list):
        return _group([_read(pack, each) for each in written])
    return _group([_pair(pack, key, value) for key, value in written.items()])


def _pair(pack: Pack, key: str, written: Any) -> Clause:
    if key == "all":
        return _read(pack, written)
    if key == "any":
        return _group([_read(pack, each) for each in written], any_of=True)
    if key == "unless":
        inner = _read(pack, written)
        return replace(inner, negated=not inner.negated)
    items, fact = listed(written), pack.facts[key]
    values = [
        each if fact.numeric else str(read_value(fact, Node(each, "", 0)))
        for each in items
        if isinstance(each, str)
    ]
    spans = [each for each in items if isinstance(each, dict)]
    rows = [
        Clause(
            fact=key, low=span.get("from") or ("" if span.get("under") else "0"), high=span.get("under") or ""
        )
        for span in spans
    ] or [Clause(fact=key)]
    rows[0].values = [UNKNOWN if each.lower() == UNKNOWN else each for each in values]
    return _group(rows, any_of=True)


def _group(parts: list[Clause], any_of: bool = False) -> Clause:
    return parts[0] if len(parts) == 1 else Clause(parts=parts, any_of=any_of)


def write(pack: Pack, clause: Clause) -> Any:
    """None for a group with no rows."""
    written: Any = clause.finding
    if clause.fact:
        _match(pack, clause)
        ends = {key: end for key, end in (("from", clause.low), ("under", clause.high)) if end}
        items = [*([ends] if ends else []), *clause.values]
        written = {clause.fact: items[0] if len(items) == 1 else items}
    elif clause.is_group:
        if any(part.is_group and not part.parts for part in clause.parts):
            raise BadInput("A group in the condition is empty. Add a row to it, or remove it.")
        parts = [write(pack, part) for part in clause.parts]
        if not parts:
            return None
        written = parts[0] if len(parts) == 1 else {"any": parts} if clause.any_of else parts
    return {"unless": written} if clause.negated else written


def in_words(pack: Pack, written: Any) -> str:
    return explain(pack, _condition(pack, _read(pack, written or "always")))


def as_proviso(pack: Pack, written: Any) -> str:
    """To follow what it limits: "if this; skip if that"."""
    return lowered(plainly(pack, _condition(pack, _read(pack, written))))


def meaning(pack: Pack, finding: str) -> str:
    when = pack.findings[finding].when
    return explain(pack, Group(when.parts, when.any_of) if isinstance(when, Group) else when)


def _condition(pack: Pack, clause: Clause) -> Condition:
    condition: Condition
    if clause.finding:
        condition = pack.findings[clause.finding].when
    elif clause.fact:
        condition = _match(pack, clause)
    else:
        condition = Group(tuple(_condition(pack, part) for part in clause.parts), clause.any_of)
    return Unless(condition) if clause.negated else condition


def _match(pack: Pack, clause: Clause) -> Match:
    fact = pack.facts[clause.fact]
    if not (clause.values or clause.low or clause.high):
        raise BadInput(f"Say which answers to “{fact.label}” count.")

    def number(text: str) -> float:
        try:
            return Node(text, "", 0).number()
        except BadInput:
            raise BadInput(f"{fact.label}: “{text}” is not a number.") from None

    values: list[Value] = [number(v) if fact.numeric and v != UNKNOWN else v for v in clause.values]
    span = Span(
        number(clause.low) if clause.low else -math.inf, number(clause.high) if clause.high else math.inf
    )
    if span.low >= span.high:
        raise BadInput(f"{fact.label}: “from” must be less than “under”.")
    return Match(fact.name, frozenset(values), (span,) if clause.low or clause.high else ())
