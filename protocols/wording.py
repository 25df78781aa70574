"""Fits a line to the patient's sex and age, the caller's party and the caller's language."""

import re

from protocols.conditions import Facts
from protocols.model import Pack, Text

PLACEHOLDER = re.compile(r"\{(\w+)\}")


def render(pack: Pack, text: Text, facts: Facts, language: str = "") -> str:
    """A line with no translation comes out in the pack's own language."""
    if language not in text:
        language = pack.language
    line = text[language]
    if pack.first_party.holds(facts):
        line = text.get(f"{language}_self", line)
    words = pack.words.get(language, {})

    def fill(match: re.Match[str]) -> str:
        name = match[1]
        word = next((w.text for w in words.get(name.lower(), ()) if w.when.holds(facts)), match[0])
        return capitalised(word) if name[0].isupper() else word

    return PLACEHOLDER.sub(fill, line)


def reworded(text: Text, own: Text) -> Text:
    """An agency's own wording of a statement. Where it has no translation, the pack's stands in."""
    return {**{key: line for key, line in text.items() if key.removesuffix("_self") not in own}, **own}


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def lowered(text: str) -> str:
    """For the middle of a sentence. Initials, such as AED, keep their capitals."""
    return text if text[1:2].isupper() else text[:1].lower() + text[1:]
