"""From a code to units and a response mode."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime

from emd.call.brief import Brief, CallType
from emd.dispatch.incident import Incident
from emd.dispatch.profile import AMBULANCE, PlanRow, Profile, Rule, When
from protocols.codes import Code, rank

MEDICAL = "medical"  # as a row's response: the usual units for its level
_CONTINUE_MODE, _URGENT_MODE = 2, 3


@dataclass(frozen=True)
class Planned:
    needs: Counter[str]
    mode: int
    ambulance_mode: int
    why: tuple[str, ...]
    alarm: int = 0
    cautions: tuple[str, ...] = ()

    @property
    def modes(self) -> str:
        kinds = {is_ambulance(need) for need in self.needs}
        if kinds == {True, False} and self.mode != self.ambulance_mode:
            return f"Code {self.mode}, ambulance Code {self.ambulance_mode}"
        return f"Code {self.top_mode}"

    @property
    def top_mode(self) -> int:
        modes = (self.ambulance_mode if is_ambulance(need) else self.mode for need in self.needs)
        return max(modes, default=self.mode)

    def joined(self, other: "Planned") -> "Planned":
        """The stronger of the two in every respect."""
        return Planned(
            at_least(self.needs, other.needs),
            max(self.mode, other.mode),
            max(self.ambulance_mode, other.ambulance_mode),
            tuple(dict.fromkeys(self.why + other.why)),
            max(self.alarm, other.alarm),
            tuple(dict.fromkeys(self.cautions + other.cautions)),
        )

    def weaker_than(self, other: "Planned") -> bool:
        both = self.joined(other)
        slower = any(
            self.ambulance_mode < other.ambulance_mode if is_ambulance(need) else self.mode < other.mode
            for need in other.needs
        )
        return slower or both.needs != self.needs

    def __str__(self) -> str:
        return f"{worded(self.needs)}, {self.modes}"


def is_ambulance(need: str) -> bool:
    return AMBULANCE in need.split()


def named(need: str) -> str:
    return " ".join(word.upper() if word in ("als", "bls") else word for word in need.split())


def worded(needs: Counter[str]) -> str:
    counted = (
        f"{count} {named(need)}{'s' * (count > 1 and need[-1] != 's')}" for need, count in needs.items()
    )
    return " + ".join(counted) or "no units"


def at_least(first: Counter[str], second: Counter[str]) -> Counter[str]:
    """Enough for either. An ALS ambulance in one stands for a plain ambulance in the other."""
    both = first | second
    for need in sorted(both, key=lambda need: -len(need.split())):
        finer = [other for other in both if set(_implied(need)) < set(_implied(other))]
        wanted = max(sum(side[each] for each in (need, *finer)) for side in (first, second))
        both[need] = wanted - sum(both[each] for each in finer)
    return +both


def _implied(need: str) -> list[str]:
    return [*need.split(), *(["bls"] if "als" in need.split() else [])]


def bound_to(profile: Profile, pack: str) -> bool:
    """Whether the plan's sub-numbers mean what they do in the version with this label."""
    return pack == profile.pack or pack in profile.also


def for_code(profile: Profile, code: Code | None, level: str, pack: str, reduced: bool = False) -> Planned:
    """The code's row, else that of its card and level, else the level's."""
    keys = [f"{code.card}-{level}", f"{code.card}-{level}-0"] if code else []  # 0 stands for the whole level
    exact = [str(code), f"{code.card}-{level}-{code.number}"] if code and code.level == level else []
    general = _first(profile, [*keys, level], level, reduced)
    if not any(key in profile.plan for key in exact):
        return general
    found = _first(profile, exact, level, reduced)
    if bound_to(profile, pack):
        return found
    caution = f"The plan's codes are those of {profile.pack or 'no named pack'}; the stronger row is used."
    return found.joined(general).joined(Planned(Counter(), 1, 1, (), cautions=(caution,)))


def for_type(profile: Profile, kind: CallType, reduced: bool = False) -> Planned:
    row = profile.types.get(kind.name.lower()) or profile.types[kind.category]
    return _of_row(profile, row, kind.name, row.response, reduced)


def _first(profile: Profile, keys: Sequence[str], level: str, reduced: bool) -> Planned:
    key = next(key for key in keys if key in profile.plan)
    why = f"level {key}" if key == level else f"plan row {key}"
    return _of_row(profile, profile.plan[key], why, profile.plan[level].response, reduced)


def _of_row(profile: Profile, row: PlanRow, why: str, otherwise: str, reduced: bool) -> Planned:
    name, cautions = row.response.lower(), []
    if name not in profile.responses:
        if name != MEDICAL:
            cautions.append(f"The plan calls for “{row.response}”, which lists no units. Add any by hand.")
        name = otherwise.lower()
    needs = _units(profile, name, reduced)
    if row.mode > (row.ambulance_mode or row.mode) and all(map(is_ambulance, needs)):
        needs["engine"] = 1  # the row counts on somebody getting there before the ambulance
    if row.ambulance_mode == 0:
        needs = Counter({n: count for n, count in needs.items() if not is_ambulance(n)} or {"engine": 1})
    alarm = int(profile.alarms[:1] == (name,))
    return Planned(needs, row.mode, row.ambulance_mode or row.mode, (why,), alarm, tuple(cautions))


def _units(profile: Profile, name: str, reduced: bool) -> Counter[str]:
    response = profile.responses[name.lower()]
    return Counter(response.reduced if reduced and response.reduced else response.units)


def _for_brief(profile: Profile, brief: Brief, reduced: bool) -> Planned:
    level, kind = brief.level or brief.earlier_level, brief.call_type
    if kind:
        found = for_type(profile, kind, reduced)
        if level and rank(level) > rank(kind.level):
            mode = profile.plan[level].mode
            found = found.joined(Planned(Counter(), mode, mode, (f"raised to {level}",)))
    else:
        code = Code.parse(brief.code) if brief.code else None
        found = for_code(profile, code, level or profile.uncoded, brief.pack, reduced)
        if level is None:
            found = Planned(found.needs, found.mode, found.ambulance_mode, ("no code yet",))
    if brief.mode:
        return Planned(found.needs, brief.mode, brief.mode, found.why, found.alarm, found.cautions)
    return found


def for_incident(
    profile: Profile, incident: Incident, hazards: Sequence[str] = (), reduced: bool = False
) -> Planned:
    first, *others = (_for_brief(profile, brief, reduced) for brief in incident.triaged)
    for other in others:
        first = first.joined(other)
    alarm, why, cautions = max(first.alarm, incident.alarm), list(first.why), list(first.cautions)
    needs = Counter(first.needs)
    if incident.alarm and profile.alarms:
        needs = at_least(needs, _units(profile, profile.alarms[0], reduced))
    rules = rules_for(profile, incident, hazards, alarm)
    for rule in rules:
        needs = _units(profile, rule.response, reduced) if rule.response else needs
    for rule in rules:
        needs = at_least(needs, Counter(rule.at_least))
        why.append(rule.name)
        cautions += [rule.say] if rule.say else []
    # Each level adds to those below it, so one that was skipped is still filled.
    additions = [
        *(rule.add for rule in rules),
        *(_units(profile, n, reduced) for n in profile.alarms[1:alarm]),
    ]
    why += [f"alarm {alarm}"] * (alarm > 1)
    for each in incident.joined:
        if each.brief.another_patient:
            theirs = _for_brief(profile, each.brief, reduced).needs
            additions.append({next(filter(is_ambulance, theirs), AMBULANCE): 1})
            why.append("another patient")
    if incident.cancellation == "cancel" or incident.for_unit:
        needs, additions = Counter(), additions if incident.for_unit else []
    for addition in additions:
        needs.update(addition)
    if incident.cancellation == "fire_continues":
        needs = Counter({n: count for n, count in needs.items() if not is_ambulance(n)} or {"engine": 1})
    mode, ambulance_mode = first.mode, first.ambulance_mode
    if incident.mode_set and rank(incident.level) <= rank(incident.mode_set.level):
        mode = ambulance_mode = incident.mode_set.mode
        why.append("mode set by the dispatcher")
    floor = _CONTINUE_MODE if incident.cancellation == "continue" else 1
    floor = _URGENT_MODE if incident.alarm > 1 and not incident.mode_set else floor
    if troubled := {*incident.in_danger, *incident.silent}:  # a crew in trouble is not its own help
        needs = at_least(needs, Counter(unit.kind for unit in profile.units if unit.name in troubled))
    for help_, reason in _help(profile, incident):
        needs.update(help_)
        why.append(reason)
        floor = _URGENT_MODE
    return Planned(needs, max(mode, floor), max(ambulance_mode, floor), tuple(why), alarm, tuple(cautions))


def _help(profile: Profile, incident: Incident) -> list[tuple[dict[str, int], str]]:
    found = [(profile.safety.danger_send, "responder in danger")] if incident.in_danger else []
    return found + ([(profile.safety.welfare_send, "welfare check failed")] if incident.silent else [])


def rules_for(profile: Profile, incident: Incident, hazards: Sequence[str], alarm: int) -> list[Rule]:
    return [rule for rule in profile.rules if held_since(rule.when, incident, hazards, alarm)]


def held_since(
    whens: Iterable[When], incident: Incident, hazards: Sequence[str], alarm: int
) -> datetime | None:
    """When a rule's condition came to hold, or None if it does not."""
    times = []
    for when in whens:
        marked = [incident.marks[mark] for mark in when.marks if mark in incident.marks]
        if (
            (marked or not when.marks)
            and not any(mark in incident.marks for mark in when.unless_marks)
            and alarm >= when.alarm
            and not when.dispositions
            and (not when.premises or any(w in h.lower() for w in when.premises for h in hazards))
            and any(describes(when, brief) for brief in incident.triaged)
        ):
            struck = incident.alarm_at if when.alarm else incident.opened_at
            times.append(max(incident.opened_at, struck, min(marked, default=struck)))
    return min(times, default=None)


def describes(when: When, brief: Brief) -> bool:
    kinds = (brief.call_type.name.lower(), brief.call_type.category) if brief.call_type else ("medical",)
    return (
        (not when.cards or brief.card in when.cards)
        and (not when.levels or (brief.level or brief.earlier_level) in when.levels)
        and (not when.types or any(kind in when.types for kind in kinds))
        and all(brief.facts.get(name) in values for name, values in when.facts.items())
        and all(
            isinstance(value := brief.facts.get(name), float | int) and value >= least
            for name, least in when.at_least.items()
        )
    )
