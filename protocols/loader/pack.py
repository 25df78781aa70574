"""Puts a pack together from its files."""

import hashlib
import json
from collections.abc import Iterable, Mapping
from functools import lru_cache

from protocols.codes import LEVELS
from protocols.conditions import NEVER
from protocols.errors import BadInput
from protocols.loader.cards import Common, card_fields, read_card, read_stand_back, triggers
from protocols.loader.facts import read_facts
from protocols.loader.scope import Scope
from protocols.loader.scripts import read_advice, read_script, refuse_circular_calls, script_fields
from protocols.model import (
    ADDRESS,
    COMPLAINT,
    PHONE,
    STATEMENTS,
    Duty,
    FastTrack,
    Pack,
    Question,
    Restriction,
    Word,
)
from protocols.strict_yaml import Fields, Node, parse

_FILES = ("pack.yaml", "entry.yaml", "safety.yaml")
_NON_MEDICAL = "non_medical.yaml"
_FOLDERS = ("cards", "instructions", "shared", "search")
_parse = lru_cache(maxsize=256)(parse)  # an edit changes one file of many, and the window waits for it


def parse_pack(sources: Mapping[str, str]) -> Pack:
    """`sources` maps each file's relative path to its text."""
    files = _parse_files(sources)
    head = files["pack.yaml"].fields(
        "name version provenance languages statements",
        "translation words first_party fallback_card scene stand_back stay_advised",
    )
    entry = files["entry.yaml"].fields("questions fast_track", "facts findings blocks")
    safety = files["safety.yaml"].fields(optional="must only")
    short = files.get(_NON_MEDICAL, Node(None, _NON_MEDICAL, 1)).fields(optional="questions advice facts")
    cards = [card_fields(node) for node in _within(files, "cards")]
    scripts = [script_fields(node) for node in _within(files, "instructions")]
    shared = [node.fields(optional="facts findings blocks") for node in _within(files, "shared")]
    topics = _once("instruction", ((f.text("topic"), f.node) for f in scripts))
    numbers = [int(n) for n in _once("card", ((str(f["card"].integer()), f["card"]) for f in cards))]
    scope = _scope(head, [entry, short, *shared, *scripts, *cards], topics)

    restrictions = tuple(_restriction(item, scope) for item in safety["only"].items())
    manoeuvres = {restriction.gives for restriction in restrictions}
    instructions = {f.text("topic"): read_script(f, scope, manoeuvres) for f in scripts}
    refuse_circular_calls(instructions, topics)
    _once("key", ((f"{s.key}' of menu '{s.menu}", topics[t]) for t, s in instructions.items() if s.key))
    stand_back = read_stand_back(head["stand_back"], scope)
    common = Common(scope, numbers, instructions, manoeuvres, scope.questions(head["scene"]), stand_back)
    read = sorted((read_card(fields, common) for fields in cards), key=lambda card: card.number)
    short_advice = read_advice("non_medical", short["advice"], scope, ()) if "advice" in short else None
    advice = {script.topic: script for script in (*(card.advice for card in read), short_advice) if script}
    questions = _entry(entry["questions"], scope, (ADDRESS, PHONE, COMPLAINT))
    contact = tuple(q for q in questions if (q.fact.confirms or q.fact.name) in (ADDRESS, PHONE, COMPLAINT))
    for topic in advice.keys() & topics.keys():
        raise topics[topic].error(f"'{topic}' is the name of a card's own advice")
    statements = head["statements"].fields(" ".join(STATEMENTS))
    return Pack(
        name=head.text("name"),
        version=head.text("version"),
        provenance=head.text("provenance"),
        languages={code: node.text() for code, node in head["languages"].mapping().items()},
        translation=head.text("translation"),
        words={code: _words(node, scope) for code, node in head["words"].mapping().items()},
        first_party=scope.condition(head["first_party"]) if "first_party" in head else NEVER,
        statements={name: scope.text(statements[name]) for name in STATEMENTS},
        facts=scope.facts,
        inferred=tuple(fact for fact in scope.facts.values() if fact.implied or fact.assumed),
        findings={name: scope.finding(name, node) for name, node in scope.finding_nodes.items()},
        entry=questions,
        non_medical=_entry(short["questions"], scope, (ADDRESS, PHONE)) if "questions" in short else contact,
        non_medical_advice=short_advice,
        fast_track=_fast_track(entry["fast_track"], common),
        fallback_card=common.card_number(head["fallback_card"]) if "fallback_card" in head else None,
        cards={card.number: card for card in read},
        scripts={**instructions, **advice},
        triggers=triggers(instructions.values(), {}),
        stand_back=stand_back,
        stay_advised=tuple(scope.titled(item, "reason") for item in head["stay_advised"].items()),
        duties=tuple(_duty(item, scope) for item in safety["must"].items()),
        restrictions=restrictions,
        sources=dict(sources),
        hash=hashlib.sha256(json.dumps(sorted(sources.items())).encode()).hexdigest(),
    )


def _parse_files(sources: Mapping[str, str]) -> dict[str, Node]:
    for name in _FILES:
        if name not in sources:
            raise BadInput(f"{name}: the pack has no such file")
    for name in sources:
        if name not in (*_FILES, _NON_MEDICAL) and name.split("/")[0] not in _FOLDERS:
            raise BadInput(f"{name}:1: this file would be ignored; put it in one of: {', '.join(_FOLDERS)}")
    return {
        name: _parse(text, name) for name, text in sorted(sources.items()) if not name.startswith("search/")
    }


def _within(files: Mapping[str, Node], folder: str) -> list[Node]:
    return [node for name, node in files.items() if name.startswith(f"{folder}/")]


def _once(kind: str, named: Iterable[tuple[str, Node]]) -> dict[str, Node]:
    found: dict[str, Node] = {}
    for name, node in named:
        if found.setdefault(name, node) is not node:
            raise node.error(f"{kind} '{name}' is already defined at {found[name].where}")
    return found


def _scope(head: Fields, files: list[Fields], topics: Mapping[str, Node]) -> Scope:
    def defined(kind: str) -> dict[str, Node]:
        return _once(kind, (pair for fields in files for pair in fields[f"{kind}s"].mapping().items()))

    if not head["languages"].mapping():
        raise head["languages"].error("name at least the language that the pack is written in")
    scope = Scope(head["languages"].mapping())
    head["words"].fields(optional=" ".join(scope.languages))
    scope.words = {code: node.mapping() for code, node in head["words"].mapping().items()}
    scope.finding_nodes, scope.block_nodes, scope.topics = defined("finding"), defined("block"), topics
    read_facts(defined("fact"), scope)
    return scope


def _words(node: Node, scope: Scope) -> dict[str, tuple[Word, ...]]:
    table = {}
    for name, forms in node.mapping().items():
        fields = [item.fields("text", "when") for item in forms.items()]
        if not fields or "when" in fields[-1]:
            raise forms.error(f"the last form of '{name}' must have no condition, so that one always fits")
        table[name] = tuple(
            Word("" if f["text"].value == "" else f.text("text"), scope.when(f)) for f in fields
        )
    return table


def _entry(node: Node, scope: Scope, needed: tuple[str, ...]) -> tuple[Question, ...]:
    questions = scope.questions(node)
    for name in needed:
        if not any(q.fact.name == name and not q.when.facts for q in questions):
            raise node.error(f"'{name}' must always be asked here: dispatch needs it")
    return questions


def _fast_track(node: Node, common: Common) -> FastTrack:
    fields, scope = node.fields("card sets complaint questions", "fits"), common.scope
    return FastTrack(
        card=common.card_number(fields["card"]),
        sets=scope.values(fields["sets"]),
        complaint=fields.text("complaint"),
        questions=_entry(fields["questions"], scope, (ADDRESS,)),
        fits=scope.condition(fields["fits"]) if "fits" in fields else NEVER,
    )


def _duty(node: Node, scope: Scope) -> Duty:
    fields = node.fields("name when", "level give except")
    give = tuple(scope.topic(item.text(), item) for item in fields["give"].items())
    excuses = tuple(scope.titled(item, "reason") for item in fields["except"].items())
    return Duty(
        fields.text("name"), scope.when(fields), fields.choice("level", *LEVELS), give, excuses, node.where
    )


def _restriction(node: Node, scope: Scope) -> Restriction:
    fields = node.fields("gives when reason")
    return Restriction(fields.text("gives"), scope.when(fields), fields.text("reason"), node.where)
