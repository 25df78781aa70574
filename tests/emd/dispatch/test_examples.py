"""Each example profile keeps its own department's rules."""

from datetime import datetime

import pytest

from emd.dispatch import index
from emd.dispatch.duties import duties
from emd.dispatch.events import Status
from protocols.errors import BadInput


def owed(post):
    return {
        duty.who: (duty.due - duty.since).total_seconds() / 60 for duty in duties(post.board, post.incident)
    }


class TestAlarmLevels:
    def test_medical_is_a_quiet_ambulance_or_fire_and_ambulance_with_sirens(self, post):
        post.call("26-A-1")
        assert str(post.advice.planned) == "1 ambulance, Code 2"
        post.call("10-D-1")
        assert str(post.advice.planned) == "1 engine + 1 ALS ambulance, Code 3"

    def test_a_skipped_alarm_level_is_still_filled(self, post):
        post.call("Structure fire")
        assert post.needs == {"engine": 4, "truck": 2, "chief": 2, "operator": 1}
        post.do("SEND", "ALARM 3")
        assert sorted(pick.need for pick in post.advice.picks) == ["ambulance", *["engine"] * 4, "truck"]
        post.do("ALARM 5")
        assert (post.needs["engine"], post.advice.shortfall, owed(post)) == (12, "", {"Duty chiefs": 15})

    @pytest.mark.parametrize("what", ["27-B-1", "22-D-3", "8-C-1", "Hazardous material"])
    def test_a_chief_goes_to_wounds_entrapments_and_hazardous_material(self, post, what):
        post.call(what)
        assert post.needs["chief"] == 1

    def test_hazmat_levels_add_the_company_and_an_ambulance_on_standby(self, post):
        post.call("Hazardous material")
        post.do("MARK hazmat 2")
        assert post.needs == {"engine": 1, "chief": 1, "hazmat": 1, "operator": 1, "ambulance": 1}
        assert owed(post) == {}
        post.do("MARK hazmat 3")
        assert "Duty chiefs" in owed(post)

    def test_water_rescue_sends_two_agencies_and_a_tow_truck_for_a_vehicle(self, post):
        post.call("14-D-1", facts={"water": "in"})
        assert {"WR2", "CB6", "TOW5"} & set(post.advice.units) == {"WR2", "CB6"}
        post.call("29-E-3", facts={"water": "sinking_vehicle"})
        assert "TOW5" in post.advice.units

    def test_the_announcement_is_in_order_repeated_and_timed(self, post):
        post.call(location=post.near(1, cross_streets=("Oak Av", "Elm Av")))
        body = (
            "Engine 1, Medic 1. Harbour district. Test problem, Code 3. 1 Test St. "
            "Between Oak Av and Elm Av. Dispatch 1."
        )
        assert post.announced.text == f"{body}\nRepeating. {body}\nTime 10:00."

    def test_two_unanswered_calls_bring_a_replacement(self, post):
        post.call("26-A-1")
        post.do("SEND")
        post.wait(seconds=60)
        assert len(post.alerts("unanswered")) == 1
        post.do("M1 NR")
        assert post.working == {"M1"}
        post.do("M1 NR")
        assert (post.working, post.board.units["M1"].status) == ({"M2"}, Status.OUT_OF_SERVICE)

    @pytest.mark.parametrize(("what", "start"), [("Structure fire", "E1 OS"), ("14-D-1", "MARK diver down")])
    def test_clocks_strike_at_ten_minutes_then_every_five_across_a_restart(self, post, what, start):
        post.call(what)
        post.do("SEND E1")
        post.wait(3)
        post.do(start)
        for minutes in (10, 5, 5):
            post.wait(minutes, -1)
            with post.elsewhere() as again:
                assert again.alerts("clock") == []
                again.wait(seconds=1)
                assert len(again.alerts("clock")) == 1
                again.do("CLOCK")

    def test_a_fire_watch_is_checked_every_thirty_minutes(self, post):
        post.call("Structure fire")
        post.do("SEND E1", "E1 OS", "MARK fire watch")
        post.wait(29)
        assert (post.alerts("welfare"), post.advice.units) == ([], [])
        post.wait(1)
        assert len(post.alerts("welfare")) == 1

    def test_a_unit_moves_up_to_an_empty_district(self, post):
        post.call()
        post.do("SEND E1 E11")
        (alert,) = post.alerts("cover")
        post.do(alert.actions[0][1])
        assert (post.board.units["E2"].station.name, post.alerts("cover")) == ("Station 1", [])
        post.call(at=1)
        assert "E2" in post.advice.units

    def test_a_reserve_rig_keeps_the_units_name_and_status(self, post):
        post.call()
        post.do("E1 RIG r21", "SEND")
        assert (post.board.units["E1"].last.rig, post.working) == ("R21", {"E1", "M1"})
        with pytest.raises(BadInput, match="already stands in for E1"):
            post.do("E2 RIG R21")

    def test_notifications_have_deadlines_and_outlive_the_closing(self, post):
        post.call("9-E-1")
        post.do("MARK sentinel", "MARK staff injury", "NOTIFY county ems duty: by phone", "CLOSE dead")
        assert owed(post) == {
            "Duty chiefs": 15,
            "Coroner": 30,
            "Safety regulator": 480,
            "County EMS written form": 1440,
        }
        post.wait(31)
        with post.elsewhere() as again:
            assert [alert.tone for alert in again.alerts("notify")] == ["danger", "danger", "info", "info"]
            again.do(*(alert.actions[0][1] for alert in again.alerts("notify")))
            assert again.alerts("notify") == index.pending(again.centre.journal) == []

    def test_chiefs_told_of_one_thing_are_told_again_of_the_next(self, post):
        post.call("Structure fire")
        post.do("ALARM 2", "NOTIFY duty chiefs")
        post.wait(5)
        post.do("MARK mutual aid")
        assert ["mutual aid" in alert.text for alert in post.alerts("notify")] == [True]

    @pytest.mark.parametrize(("what", "told"), [("10-C-1", False), ("10-D-1", True), ("Fire alarm", True)])
    def test_city_property_is_reported_for_medical_calls_only_at_d_and_e(self, post, what, told):
        post.call(what)
        post.do("MARK city property")
        assert ("City property manager" in owed(post)) is told


class TestRunOrders:
    @pytest.fixture
    def post(self, post_with):
        return post_with("run-orders")

    def test_the_box_gives_the_order_whatever_is_closest(self, post):
        post.call("Vehicle fire", location=post.near(1, box="2306"))
        assert [(p.unit, p.reason.split(",")[0]) for p in post.advice.picks] == [
            ("E6", "no. 1 on the run order for box 2306")
        ]
        post.do("E6 E16 OOS")
        assert post.advice.units == ["E3"]

    def test_a_working_fire_and_a_second_alarm_add_to_the_first(self, post):
        post.call("Structure fire")
        first = {"engine": 3, "truck": 2, "chief": 2, "division": 1, "rescue": 1, "als ambulance": 1}
        assert post.needs == first
        post.do("MARK working fire")
        assert post.needs == first | {"engine": 4, "captain": 1}
        post.do("ALARM 2")
        assert post.needs == first | {
            "engine": 8,
            "truck": 3,
            "chief": 3,
            "als ambulance": 2,
            "captain": 2,
            "support": 1,
        }

    def test_a_high_rise_gets_its_own_first_alarm(self, post):
        post.call("Structure fire")
        post.do("MARK high-rise")
        assert post.needs == {
            "engine": 5,
            "truck": 3,
            "chief": 4,
            "assistant": 1,
            "rescue": 1,
            "als ambulance": 1,
        }
        assert post.advice.shortfall == ""

    @pytest.mark.parametrize("cause", ["REDUCED ON", "E1 E2 E3 E4 E5 E6 E11 E12 E13 OOS"])
    def test_scarce_units_bring_reduced_assignments(self, post, cause):
        post.do(cause)
        post.call("Structure fire")
        assert post.needs == {"engine": 2, "truck": 1, "chief": 1}

    @pytest.mark.parametrize(("minutes", "at", "flagged"), [(10, 1, 1), (11, 1, 0), (1, 2, 0)])
    def test_a_second_report_nearby_within_ten_minutes_is_flagged(self, post, minutes, at, flagged):
        post.call("Structure fire")
        post.wait(minutes)
        post.call("Outside fire", at=at)
        assert (len(post.alerts("duplicate")), len(post.board.queue())) == (flagged, 2)

    def test_a_channel_serves_one_incident_until_it_closes(self, post):
        for _ in range(2):
            post.call("Vehicle fire")
            post.do("SEND")
        assert post.incident.channel == "Tac 8"
        with pytest.raises(BadInput, match="in use"):
            post.do("CH tac 7")
        post.do("#1 CLOSE handled", "CH tac 7")
        assert post.incident.channel == "Tac 7"


class TestStandBack:
    @pytest.fixture
    def post(self, post_with):
        return post_with("stand-back")

    def test_the_announcement_leads_with_area_and_type(self, post):
        post.call(location=post.near(2, cross_streets=("Oak Av",)))
        assert post.announced.text == (
            "Mesa. Test problem. Command 4. Engine 2, Medic 2. 1 Test St. Cross street Oak Av. Code 3."
        )

    def test_crews_stage_and_police_are_told_until_someone_calls_it_clear(self, post):
        stream = post.call("27-D-1", stand_back="full")
        assert post.announced.text.startswith("Stand back. Stage about two blocks away until")
        assert "STAND BACK" in post.do("SEND")
        post.change(stream, stand_back="none")
        post.do("E1 STG", "M1 OS")
        assert (owed(post), len(post.alerts("not clear"))) == ({"Police": 1}, 1)
        with pytest.raises(BadInput, match="Who says"):
            post.do("CLEAR")
        post.do("CLEAR police on scene")
        assert (post.incident.stand_back, post.alerts("not clear")) == ("none", [])
        post.change(stream, stand_back="full")
        assert post.incident.stand_back == "full"

    @pytest.mark.parametrize(("kind", "words"), [("discretionary", True), ("none", False)])
    def test_a_lesser_danger_is_left_to_the_crew(self, post, kind, words):
        post.call(stand_back=kind)
        assert ("at your discretion" in post.announced.text, owed(post)) == (words, {})


class TestFirstIn:
    @pytest.fixture
    def post(self, post_with):
        return post_with("first-in")

    def test_the_named_company_assists_but_the_nearest_medic_goes(self, post):
        post.call(location=post.near(4, district="North Point"))
        assert set(post.advice.units) == {"E1", "M1"}
        post.do("E1 M1 OOS")
        reasons = {pick.unit: pick.reason.split(",")[0] for pick in post.advice.picks}
        assert reasons == {"E3": "assisting for district North Point", "M4": "closest free"}

    def test_a_threat_to_life_heads_the_alerts_at_once(self, post):
        post.call("10-C-1")
        post.wait(seconds=90)
        post.call("9-E-1")
        assert [(a.incident.level, a.tone) for a in post.alerts("waiting")] == [
            ("E", "danger"),
            ("C", "danger"),
        ]

    def test_a_call_is_late_after_thirty_seconds(self, post):
        post.call("10-C-1")
        post.wait(seconds=30)
        assert post.alerts("waiting")[0].tone == "warning"
        post.wait(seconds=1)
        assert post.alerts("waiting")[0].tone == "danger"

    def test_bed_status_is_kept_and_a_medic_is_warned_of_a_divert(self, post):
        post.call()
        post.do("SEND", "HOSPITAL island divert 0")
        with post.elsewhere() as again:
            assert again.board.hospitals["Island Memorial"].event.beds == 0
            assert "Island Memorial is reported as divert" in again.do("M1 TR island")


class TestWelfareChecks:
    @pytest.fixture
    def post(self, post_with):
        return post_with("welfare-checks")

    @pytest.mark.parametrize(("what", "tones"), [("10-D-1", 1), ("Vehicle fire", 2), ("Structure fire", 3)])
    def test_tones(self, post, what, tones):
        post.call(what)
        assert post.announced.tones == tones

    @pytest.mark.parametrize(
        ("time", "rung"), [("20:59", False), ("21:00", True), ("06:59", True), ("07:00", False)]
    )
    def test_house_alarms_ring_at_night(self, post, clock, time, rung):
        clock.time = datetime.fromisoformat(f"2026-01-06T{time}-08:00")
        post.call()
        assert post.announced.house_alarms is rung

    def test_three_failed_welfare_checks_send_police_and_the_battalion_officer(self, post):
        post.call("26-A-1")
        post.do("SEND", "M1 OS")
        post.wait(10)
        assert len(post.alerts("welfare")) == 1
        post.do("M1 OK")
        post.wait(10)
        for _ in range(2):
            post.do("M1 NR")
            post.wait(seconds=14)
            assert post.alerts("welfare") == []
            post.wait(seconds=1)
            assert (len(post.alerts("welfare")), post.working) == (1, {"M1"})
        with post.elsewhere() as again:
            assert "Call Police now" in again.do("M1 NR")
            assert (again.working, owed(again)) == ({"M1", "B1"}, {"Police": 1})
            with pytest.raises(BadInput, match="has not answered"):
                again.do("CLOSE handled")

    def test_a_danger_signal_brings_police_an_engine_a_medic_and_a_chief_who_stage(self, post):
        post.call("26-A-1")
        post.do("SEND", "M1 OS", "M1 DANGER")
        assert post.working == {"M1", "E1", "M2", "B1"}
        assert (post.incident.stand_back, owed(post), post.advice.planned.modes) == (
            "full",
            {"Police": 1},
            "Code 3",
        )

    def test_a_unit_on_no_incident_can_signal_danger_too(self, post):
        post.call("9-E-1")
        post.do("E3 DANGER fuel depot")
        top = post.board.queue()[0]
        assert (post.dispatch.emergencies(), post.dispatch.waiting()) == (
            [f"E3 IS IN DANGER on {top.number}, fuel depot"],
            1,
        )
        assert (top.brief.address, top.in_danger) == ("fuel depot", ["E3"])
        kinds = sorted(post.board.units[each.unit].unit.kind for each in top.working if each.unit != "E3")
        assert kinds == ["ambulance", "chief", "engine"]
