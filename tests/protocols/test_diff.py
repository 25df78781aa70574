import pytest

from protocols.diff import SAFETY, Change, differences
from protocols.edit.folders import BLANK
from protocols.loader import load_pack, parse_pack
from tests.editing import KENNEL, PAW, added, changed, fewer_thorns


def replaced(file, old, new):
    assert old in KENNEL.sources[file]
    return parse_pack({**KENNEL.sources, file: KENNEL.sources[file].replace(old, new, 1)})


def test_a_changed_condition_is_told_in_words():
    was, now = (f"Many thorns\nIf Thorns: {n} or more / unknown" for n in (3, 2))
    assert differences(KENNEL, fewer_thorns().load()) == [Change("Card 70 Sore paw", "Code 70-C-1", was, now)]


@pytest.mark.parametrize(
    ("at", "label"),
    [
        ((PAW,), "Every call on this card goes to review"),
        ((PAW, "codes", "C-1"), "Every call with it goes to review"),
    ],
)
def test_a_card_or_a_code_is_sent_to_review_in_its_form_and_the_approver_is_told(at, label):
    (change,) = differences(KENNEL, changed(KENNEL, at, {label: True}).load())
    assert "to review" in change.after and "to review" not in change.before


def test_a_pack_does_not_differ_from_itself_and_a_comment_is_called_a_comment():
    assert differences(KENNEL, parse_pack(KENNEL.sources)) == []
    (change,) = differences(KENNEL, replaced("pack.yaml", "# An", "# One"))
    assert "comments" in change.after


def test_a_line_put_in_is_one_change_whatever_jumps_over_it():
    file = "instructions/biscuit.yaml"
    pack = added(KENNEL, file, "Line to say", {"Say": {"en": "Sit."}}, after=(file, "steps", 1)).load()
    assert [change.verb for change in differences(KENNEL, pack)] == ["Added"]


@pytest.mark.parametrize(
    ("file", "old", "new", "section"),
    [
        ("shared/dog.yaml", "Il halète", "Il souffle", "Question “Panting”"),
        ("shared/dog.yaml", "when: {panting: hard}}", "when: {panting: some}}", "Finding “Panting hard”"),
        ("shared/dog.yaml", "value: no", "value: yes", "Question “Chews”"),
        ("safety.yaml", "level: E", "level: D", SAFETY),
        ("safety.yaml", ", chews: yes", "", SAFETY),
        ("instructions/rub.yaml", ", first_compression: yes", "", "Instruction “Rub”"),
        ("instructions/rub.yaml", "{standing: yes}", "{standing: unknown}", "Instruction “Rub”"),
        ("instructions/rub.yaml", "rank: 20", "rank: 2", "Instruction “Rub”"),
        ("instructions/wait.yaml", ", goto: watch", "", "Instruction “Wait”"),
        (PAW, "thorns: 0, ", "", "Card 70 Sore paw"),
        (PAW, "limping: yes, caller", "caller", "Card 70 Sore paw"),
        ("entry.yaml", "card: 90", "card: 70", "Case entry"),
        ("pack.yaml", "full: {loose: yes}", "full: {loose: no}", "The pack"),
    ],
)
def test_whatever_can_change_a_call_is_reported_once_under_its_own_name(file, old, new, section):
    (change,) = differences(KENNEL, replaced(file, old, new))
    assert (change.section, change.verb) == (section, "Changed") and change.item != "Files"


def test_wholly_different_packs_can_be_compared():
    found = {(c.section, c.verb) for c in differences(KENNEL, load_pack(BLANK))}
    assert {("Card 70 Sore paw", "Removed"), ("Card 1 Medical emergency", "Added")} <= found
