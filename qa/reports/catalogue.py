"""Every report, by name."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from qa.measures.evidence import Evidence
from qa.measures.figures import FEWEST_REVIEWS, WITHHELD, Figure
from qa.reports import agreement, coding, compliance, cpr, dashboard, floor, missed
from qa.reports.model import Content, Report

_COUNTED = (
    "A call belongs to the local day on which it was answered. Drills and calls still open never count."
)
_WHY_WITHHELD = (
    f"{WITHHELD} marks a score that is withheld: it rests on fewer than {FEWEST_REVIEWS} reviews, "
    "and would give away one that you may not read."
)


class Kind(NamedTuple):
    title: str
    build: Callable[[Evidence], Content]


REPORTS = {
    "dashboard": Kind("Dashboard", dashboard.dashboard),
    "compliance": Kind("Compliance", compliance.compliance),
    "levels": Kind("Compliance levels", compliance.levels),
    "missed": Kind("Most-missed questions", missed.missed),
    "triage": Kind("Over- and under-triage", coding.triage),
    "drift": Kind("Code drift", coding.drift),
    "agreement": Kind("Reviewer agreement", agreement.agreement),
    "cpr": Kind("Telephone CPR", cpr.telephone_cpr),
    "times": Kind("Processing times", floor.processing),
    "disconnects": Kind("Urgent disconnects", floor.disconnects),
    "screening": Kind("Screening flags", floor.screening),
}


def build(name: str, evidence: Evidence) -> Report:
    kind, centre, taker = REPORTS[name], evidence.centre, evidence.scope.taker
    content, now = kind.build(evidence), centre.clock.now().astimezone(evidence.period.zone)
    report = Report(
        name=name,
        title=kind.title,
        agency=centre.settings.agency,
        period=evidence.period,
        about=f"Calls taken by {evidence.name(taker)}" if taker else "All call takers",
        packs=evidence.protocol,
        made=f"Made {now:%Y-%m-%d %H:%M %Z} by {evidence.by.name}.",
        demo=centre.settings.demo,
        content=replace(content, method=(*content.method, _COUNTED)),
    )
    if any(isinstance(value, Figure) and value.withheld for *_, value in report.entries()):
        notice = f"{content.notice} {_WHY_WITHHELD}".strip()
        return replace(report, content=replace(report.content, notice=notice))
    return report
