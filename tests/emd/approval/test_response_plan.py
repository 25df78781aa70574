import pytest

from emd.dispatch.plan import for_code
from emd.dispatch.profile import Profile
from protocols.codes import Code
from tests.editing import (
    DIRECTOR,
    KENNEL,
    PAW,
    changed,
    check,
    fewer_thorns,
    impact_of,
    put_into_use,
)
from tests.support import STAFF


def test_a_plan_row_whose_sub_number_changed_meaning_is_named(kennel):
    plan = Profile().plan
    profile = Profile(
        pack=KENNEL.label, plan={**plan, "70-C-1": plan["D"], "70-B-1": plan["C"], "70-A": plan["B"]}
    )
    (warning,) = impact_of(kennel, fewer_thorns().load(), profile).warnings
    assert "70-C-1" in warning and "other callers" in warning
    gone = changed(KENNEL, (PAW, "codes", "B-1"), {"Level and number": "B-2"}).load()
    assert "meant “Swollen” and now means nothing" in impact_of(kennel, gone, profile).warnings[0]


def with_a_plan(centre, code):
    plan = Profile().plan
    profile = Profile(pack=KENNEL.label, plan={**plan, code: plan["A"]})
    centre.dispatch.use_profile(STAFF["supervisor"], profile)


@pytest.mark.parametrize(("code", "bound"), [("70-B-1", "kennel line 0.4"), ("70-C-1", "kennel line 0.3")])
def test_the_plan_follows_a_new_version_only_if_its_rows_mean_the_same(kennel, code, bound):
    with_a_plan(kennel, code)
    put_into_use(kennel, fewer_thorns())
    assert kennel.dispatch.board.profile.pack == bound
    check(kennel, KENNEL)
    kennel.approval.roll_back(DIRECTOR, KENNEL.hash, "Too many runs")
    assert kennel.dispatch.board.profile.pack == KENNEL.label


@pytest.mark.parametrize(("code", "followed"), [("70-B-1", True), ("70-C-1", False)])
def test_a_later_start_needs_nobody_to_carry_the_plan_and_the_days_before_it_keep_theirs(
    kennel, code, followed
):
    with_a_plan(kennel, code)
    pack = put_into_use(kennel, fewer_thorns(), in_days=2)
    profile = kennel.dispatch.board.profile
    now, later = (for_code(profile, Code.parse(code), code[3], each.label) for each in (KENNEL, pack))
    assert not now.cautions
    assert (later == now) is followed
