"""Who else a change reaches: facts, findings and blocks are pack-wide."""

from collections.abc import Callable, Iterable

from protocols.conditions import Condition
from protocols.edit.outline import SEARCH, Outline, Part
from protocols.edit.vocabulary import SIGN_SYNTAX, SYNTAX, VITAL_SIGNS
from protocols.explain import findings_in
from protocols.model import Card, Pack, Question, Script

_LISTED = 10


def note(outline: Outline, part: Part) -> str:
    pack, notes = outline.pack, []
    if part.fact:
        users = _asking(pack, lambda question: question.fact.name == part.fact[-1])
        if len(users) > 1:
            notes.append(f"This question is shared. Its answers and usual wording change in {_list(users)}.")
    if part.kind in ("question", "block") and part.at[1] == "blocks":
        inside = outline.blocks[part.at[2]]
        users = _asking(pack, lambda q: _within(outline, q, inside))
        if len(users) > 1:
            notes.append(f"It is in a shared group: its order and its condition change in {_list(users)}.")
    if part.kind == "finding":
        users = [str(c.number) for c in pack.cards.values() if _names(_of_card(c), part.at[-1])]
        users += [s.title for s in _scripts(pack) if _names(_of_script(s), part.at[-1])]
        if users:
            notes.append(f"This finding is used in {_list(users)}.")
    if part.kind in ("word", "word_form"):
        notes.append(f"It changes every line that holds {{{part.at[3]}}}. The first form that fits is used.")
    if part.kind == SEARCH and part.at[1] in ("cards", "cues"):
        notes.append(SYNTAX)
    if part.at == (SEARCH, VITAL_SIGNS):
        notes.append(SIGN_SYNTAX)
    return " ".join(notes)


def _within(outline: Outline, question: Question, block: tuple[str, ...]) -> bool:
    return question.where.startswith(block[0]) and outline.files.locate(question.where)[:3] == block


def _scripts(pack: Pack) -> list[Script]:
    advice = {card.advice for card in pack.cards.values()}
    return [script for script in pack.scripts.values() if script not in advice]


def _asking(pack: Pack, wanted: Callable[[Question], bool]) -> list[str]:
    users = [str(n) for n, card in pack.cards.items() if any(map(wanted, card.scene + card.questions))]
    lists = {"case entry": pack.entry, "the fast track": pack.fast_track.questions}
    lists |= {"the non-medical entry": pack.non_medical}
    lists |= {f"“{s.title}”": tuple(x.question for x in s.steps if x.question) for s in pack.scripts.values()}
    return users + [name for name, questions in lists.items() if any(map(wanted, questions))]


def _of_card(card: Card) -> Iterable[Condition]:
    for parts in (card.scene, card.questions, card.moves, card.codes, card.suffixes.values(), card.triggers):
        yield from (part.when for part in parts)
    yield from card.stand_back.values()
    yield from _of_script(card.advice) if card.advice else ()


def _of_script(script: Script) -> Iterable[Condition]:
    yield script.when
    for step in script.steps:
        yield from (step.when, *(option.when for option in step.options))


def _names(conditions: Iterable[Condition], finding: str) -> bool:
    return any(group.name == finding for when in conditions for group in findings_in(when))


def _list(users: list[str]) -> str:
    cards, others = [u for u in users if u.isdigit()], [u for u in users if not u.isdigit()]
    named = (
        f"card{'s' * (len(cards) > 1)} {', '.join(cards)}" if len(cards) <= _LISTED else f"{len(cards)} cards"
    )
    rest = others if len(others) <= 3 else [*others[:2], f"{len(others) - 2} more instructions"]
    return "; ".join([named] * bool(cards) + rest)
