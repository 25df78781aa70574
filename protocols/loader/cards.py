"""Reads a card, and merges the pack's common rules into it."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from protocols.codes import LEVELS, rank
from protocols.conditions import ALWAYS, NEVER, Condition, Group
from protocols.loader.scope import Scope
from protocols.loader.scripts import read_advice
from protocols.model import Card, CodeRule, Finding, Move, Question, Script, Trigger
from protocols.strict_yaml import Fields, Node

_DEGREES = ("full", "discretionary")


@dataclass(frozen=True)
class Common:
    scope: Scope
    numbers: Collection[int]
    scripts: Mapping[str, Script]
    manoeuvres: Collection[str]
    scene: tuple[Question, ...]
    stand_back: Mapping[str, Condition]

    def card_number(self, node: Node) -> int:
        if node.integer() not in self.numbers:
            raise node.error(f"there is no card {node.text()}")
        return node.integer()


def card_fields(node: Node) -> Fields:
    return node.fields(
        "card title nemsis guidance codes",
        "sources assumes scene questions moves suffixes give advice stand_back review facts findings blocks",
    )


def read_card(fields: Fields, common: Common) -> Card:
    scope, number = common.scope, fields["card"].integer()
    advice = read_advice(number, fields["advice"], scope, common.manoeuvres) if "advice" in fields else None
    give = {scope.topic(topic, n): scope.condition(n) for topic, n in fields["give"].mapping().items()}
    own = read_stand_back(fields["stand_back"], scope)
    moves = (item.fields("to when") for item in fields["moves"].items())
    return Card(
        number=number,
        title=fields.text("title"),
        nemsis=fields.text("nemsis"),
        guidance=fields.texts("guidance"),
        sources=fields.texts("sources"),
        assumes=scope.values(fields["assumes"]),
        scene=scope.questions(fields["scene"]) + common.scene,
        questions=scope.questions(fields["questions"]),
        moves=tuple(Move(common.card_number(m["to"]), scope.when(m), m.node.where) for m in moves),
        codes=_codes(fields["codes"], scope),
        suffixes=_suffixes(fields["suffixes"], scope),
        triggers=triggers([*common.scripts.values(), *filter(None, [advice])], give),
        advice=advice,
        stand_back={degree: _either(common.stand_back[degree], own[degree]) for degree in _DEGREES},
        review=fields.flag("review"),
        where=fields.node.where,
    )


def read_stand_back(node: Node, scope: Scope) -> dict[str, Condition]:
    fields = node.fields(optional=" ".join(_DEGREES))
    return {degree: scope.condition(fields[degree]) if degree in fields else NEVER for degree in _DEGREES}


def triggers(scripts: Iterable[Script], give: Mapping[str, Condition]) -> tuple[Trigger, ...]:
    ranked = sorted(scripts, key=lambda script: (script.rank, script.topic))
    found = (Trigger(script, _either(script.when, give.get(script.topic, NEVER))) for script in ranked)
    return tuple(trigger for trigger in found if trigger.when is not NEVER)


def _either(first: Condition, second: Condition) -> Condition:
    if first is NEVER or second is NEVER:
        return second if first is NEVER else first
    return Group((first, second), any_of=True)


def _codes(node: Node, scope: Scope) -> tuple[CodeRule, ...]:
    rules = []
    for name, item in node.mapping().items():
        match = re.fullmatch(f"([{''.join(LEVELS)}])-([1-9][0-9]?)", name)
        if not match:
            raise item.error(f"'{name}' is not a level and sub-number, such as D-1")
        finding = scope.titled(item, others="review")
        review = not isinstance(item.value, str) and item.fields("title", "when review").flag("review")
        rules.append(CodeRule(match[1], int(match[2]), finding.title, finding.when, review, item.where))
    if not rules:
        raise node.error("a card needs at least one code")
    return tuple(sorted(rules, key=lambda rule: (-rank(rule.level), rule.when is ALWAYS, rule.number)))


def _suffixes(node: Node, scope: Scope) -> dict[str, Finding]:
    for letter, item in node.mapping().items():
        if not re.fullmatch("[A-Z]", letter):
            raise item.error(f"a suffix is one capital letter, not '{letter}'")
    return {letter: scope.titled(item) for letter, item in node.mapping().items()}
