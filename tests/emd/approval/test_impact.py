import random

import pytest

from emd.approval import impact
from emd.approval.impact import HIGHER, LOWER, SAME, UNTOLD
from emd.approval.preview import Preview
from emd.approval.replay import outcome
from emd.call import commands, events
from emd.dispatch.profile import Profile
from emd.simulation.desk import take_call
from emd.simulation.scenario import Scenario
from emd.staff.roles import NotPermitted
from protocols.edit.files import Files
from protocols.edit.folders import BLANK
from protocols.loader import load_pack
from tests.editing import (
    KENNEL,
    PAW,
    added,
    asking_about_blood,
    changed,
    fewer_thorns,
    impact_of,
    put_into_use,
)
from tests.support import ADMIN, TAKER, play_call


def verdicts(centre, files):
    return [call.verdict for call in reversed(impact_of(centre, files.load()).calls)]


def test_calls_that_would_change_level_are_found_in_both_directions(kennel):
    for thorns in (0, 2, 3):
        play_call(kennel, 70, thorns=thorns)
    assert verdicts(kennel, fewer_thorns()) == [SAME, HIGHER, SAME]
    assert impact_of(kennel, fewer_thorns().load()).code_3 == (1, "2")
    lower = changed(KENNEL, (PAW, "codes", "C-1"), {"Level and number": "B-2"}).load()
    assert verdicts(kennel, changed(lower, (PAW, "codes", "B-1"), {"Level and number": "B-3"}))[2] == LOWER


def test_a_question_that_was_never_asked_is_not_taken_as_no(kennel):
    play_call(kennel, 70, thorns=0)
    play_call(kennel, 70, panting="hard")
    result = impact_of(kennel, asking_about_blood().load())
    (call,) = result.affected
    assert (call.verdict, str(call.after), call.after.why) == (
        UNTOLD,
        "Level A or C",
        "Never asked: Bleeding",
    )
    assert result.code_3 == (1, "1 to 2")


def test_a_question_that_the_old_card_skipped_is_untold_when_it_comes_to_matter(kennel):
    play_call(kennel, 70, thorns=3)
    (call,) = impact_of(kennel, fewer_thorns(least="5").load()).calls
    assert (call.verdict, call.after.levels) == (UNTOLD, ["A", "B"])


def test_a_new_number_is_tried_in_every_band(kennel):
    play_call(kennel, 70)
    typed = {"Short name": "Days", "Wording": {"en": "Days?"}, "Reassuring answer": "0"}
    pack = added(KENNEL, PAW, "New question with a number", typed).load()
    code = {"Level": "B", "Title": "Third day", "Applies if": {"days": {"from": "3", "under": "4"}}}
    assert verdicts(kennel, added(pack, PAW, "Code", code)) == [UNTOLD]


def test_a_new_question_that_cannot_change_the_level_leaves_the_call_told(kennel):
    play_call(kennel, 70)
    typed = {"Short name": "Chipped", "Wording": {"en": "Chip?"}, "Always ask it, for the crew": True}
    assert verdicts(kennel, added(KENNEL, PAW, "New question with answers to pick", typed)) == [SAME]


def test_under_its_own_pack_every_call_replays_to_its_own_code(kennel):
    dice, levels = random.Random(4), set()

    def hang_up(_call, prompt, new):
        cut = prompt.section == "key" and dice.random() < 0.2
        return [events.Ended(reason=events.Ending.CREW_ARRIVED)] if cut else new

    for _ in range(40):
        facts = {n: dice.choice(list(f.answers)) for n, f in KENNEL.facts.items() if f.type == "choice"}
        reports = tuple(dice.sample(["Gets up", "Falls over"], dice.randrange(3)))
        scenario = Scenario("random", card=dice.choice([70, 80]), facts=facts, reports=reports)
        call = take_call(kennel, TAKER, scenario, habit=hang_up)
        assert outcome(call, KENNEL).codes == {call.code}
        levels.add((call.code.level, call.code != call.triage.code))
    assert ("E", True) in levels and len(levels) > 3


def test_only_this_change_shows_on_a_call_from_an_older_version(kennel):
    play_call(kennel, 70, thorns=2)
    pack = put_into_use(kennel, fewer_thorns())
    assert verdicts(kennel, changed(pack, (PAW,), {"Title": "Paw"})) == [SAME]


def test_a_wholly_different_pack_tells_nothing_and_is_warned_about(kennel):
    play_call(kennel, 70)
    result = impact_of(kennel, load_pack(BLANK))
    assert [(c.verdict, c.after.why) for c in result.calls] == [(UNTOLD, "There is no card 70 Sore paw")]
    assert "safety rules have changed" in result.warnings[0] and "no CPR" in result.warnings[1]


def test_the_period_and_the_cap_are_kept_and_stated(kennel, clock, monkeypatch):
    play_call(kennel, 70)
    clock.advance(366 * 86400)
    for _ in range(3):
        play_call(kennel, 70)
    drill = kennel.desk.open(TAKER, drill=True)
    kennel.desk.do(TAKER, drill.stream, commands.fast_track)
    assert impact_of(kennel, KENNEL).scope.startswith("All 3 coded calls of the last 365 days")
    monkeypatch.setattr(impact, "MOST_CALLS", 2)
    assert impact_of(kennel, KENNEL).scope.startswith("The latest 2 coded calls")


def test_a_line_reworded_to_name_something_restricted_is_named(kennel):
    line = {"Say": {"en": "Give a Biscuit now."}}
    step = next(n for n, each in enumerate(KENNEL.scripts["rub"].steps) if each.text)
    pack = changed(KENNEL, ("instructions/rub.yaml", "steps", step), line).load()
    (warning,) = impact_of(kennel, pack).warnings
    assert "mentions biscuit without counting as giving it" in warning


def test_replay_is_only_for_those_who_may_see_records(kennel, clock):
    with pytest.raises(NotPermitted):
        impact.measure(ADMIN, kennel.archive, Profile(), KENNEL, KENNEL, clock.now())


def test_the_preview_gives_the_same_answers_again_after_an_edit(clock):
    preview = Preview(KENNEL, clock, card=70)
    for given in ("20", "yes", "no", "no", "2", "no", "yes"):
        preview.reply(given)
    assert str(preview.call.code) == "70-A-1"
    preview.replay(fewer_thorns().load())
    assert preview.prompt.name == "collar"
    preview.reply("yes")
    assert str(preview.call.code) == "70-C-1"


def test_a_lost_arrest_phrase_is_named():
    at = ("search/own.yaml", "cues", "arrest_seen")
    before, after = (Files(KENNEL.sources).put(at, cues).load() for cues in ("limp, lifeless", "limp"))
    (warning,) = impact.warnings(Profile(), before, after)
    assert "1 of its arrest phrases, such as “lifeless”" in warning


def test_a_card_that_arrest_phrases_no_longer_raise_is_named():
    at = ("search/own.yaml", "arrest_card")
    before, after = (Files(KENNEL.sources).put(at, cards).load() for cards in (["90"], ["80"]))
    assert list(impact.warnings(Profile(), before, after)) == [
        "Arrest phrases no longer raise card 90 in complaint search."
    ]
