"""Exporting calls for people: their permission is checked, and each call's access log says who did it."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from emd import files
from emd.exchange.case import Case, case_of, incident_of
from emd.exchange.eido import eido
from emd.exchange.nemsis import nemsis
from emd.floor import access
from emd.headway import Progress, quietly
from emd.record import Record
from emd.staff.roles import Member, Permission
from protocols.errors import BadInput

if TYPE_CHECKING:
    from emd.centre import Centre

FORMATS = {"eido": "EIDO", "nemsis": "NEMSIS"}
MOST_CALLS = 20_000


@dataclass(frozen=True, slots=True)
class Export:
    streams: list[str]
    text: str
    remark: str  # what was left out, and why


def prepare(
    centre: "Centre",
    by: Member,
    form: str,
    streams: Sequence[str],
    progress: Progress = quietly,
) -> Export:
    """It only reads, so it may run on any thread. EIDO is one document a line."""
    by.require(Permission.SEE_RECORDS)
    if len(streams) > MOST_CALLS:
        raise BadInput(f"That is more than {MOST_CALLS:,} calls. Export a shorter period.")
    taken: list[str] = []

    def cases() -> Iterator[Case]:
        for done, (stream, records) in enumerate(
            zip(streams, centre.journal.read_many(streams), strict=False)
        ):
            progress(done, len(streams))
            case = case_of(records, centre.packs, incident_of(centre.journal, stream)) if records else None
            if case and not case.call.opened.drill and (case.call.brief or case.call.paper):
                taken.append(stream)
                yield case

    streams = list(dict.fromkeys(streams))
    if form == "eido":
        text = "".join(json.dumps(eido(case, centre.connections.agency_id)) + "\n" for case in cases())
    else:
        text = nemsis(cases())
    if not taken:
        raise BadInput("There is no call to export. Drills, and calls never sent to dispatch, are left out.")
    left_out, timeless = len(streams) - len(taken), text.count(' noTimes="') if form == "nemsis" else 0
    remarks = (
        f"Drills and calls never sent to dispatch, left out: {left_out}." * bool(left_out),
        f"Without eTimes, as no unit was sent or it is still out: {timeless}." * bool(timeless),
    )
    return Export(taken, text, " ".join(filter(None, remarks)))


def release(centre: "Centre", by: Member, export: Export, path: Path | None) -> str:
    """Logs the export, and writes it if there is a path. The file appears whole, and private to its user."""
    by.require(Permission.SEE_RECORDS)
    if path:
        files.save(path, export.text.encode(), private=True)
    # One commit for them all: this is the window's thread.
    noted, now = access.Accessed(action="exported"), centre.clock.now()
    centre.journal.append(
        [Record(access.STREAM + each, noted, now, by.id, centre.console) for each in export.streams]
    )
    count = len(export.streams)
    return (
        f"Exported {count:,} call{'s' * (count != 1)}{f' to {path}' if path else ''}. {export.remark}".strip()
    )
