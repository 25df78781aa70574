"""Who the server knows. Any console can write to the staff list, so the server takes a new role or password
only from an administrator's own login, or from the owner of the database."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from emd.record import Record
from emd.server.seat import Approval, Seat
from emd.server.wire import Wire
from emd.staff import passwords
from emd.staff.accounts import PASSWORDS, Accounts, PasswordSet
from emd.staff.roles import Member
from emd.staff.roster import STREAM as STAFF
from emd.staff.roster import MemberSaved, Roster
from emd.store.journal import Journal
from protocols.errors import BadInput


@dataclass(frozen=True, slots=True)
class Request:
    approval: Approval
    text: str


def requests(wire: Wire, roster: Roster, accounts: Accounts) -> Iterator[Request]:
    """Where the staff list gives somebody more than the server has approved."""
    known = {member: (roles, verifier) for member, roles, verifier in wire.rows("SELECT * FROM emd.people()")}
    for member in list(roster.members.values()):
        roles, verifier = known.get(member.id, ([], ""))
        wanted = Approval(member.id, _roles(member), accounts.verifier(member.id))
        what = [role.label for role in sorted(member.roles) if role.value not in roles]
        what += ["a new password"] * (wanted.verifier != verifier)
        if what and member.active:
            yield Request(wanted, f"{member.name} ({member.id}): {', '.join(what)}")


class People:
    """Whoever is at this console, as the server sees them."""

    def __init__(self, folder: Path, journal: Journal) -> None:
        self._folder, self._journal = folder, journal
        self._seat: Seat | None = None
        self._left: list[Seat] = []
        self.patient = True  # a command may wait for the server; the window turns this off
        self.changes = 0  # it goes up whenever what may be read has changed
        for prefix in (STAFF, PASSWORDS):
            journal.listen(prefix, "Server logins", self._hear)

    @property
    def seat(self) -> Seat:
        if self._seat is None:
            raise BadInput("The server needs to know who you are for this. Sign in with your password.")
        if self.patient and not self._seat.loaded:
            self._seat.wait(60)
        return self._seat

    @property
    def unsent(self) -> int:
        """Review entries that are held up, and are in memory only."""
        return sum(seat.unsent for seat in self._seats if not seat.connected)

    @property
    def refused(self) -> int:
        return self._seat.refused if self._seat else 0

    @property
    def lost(self) -> list[datetime]:
        """When this person wrote review entries here that the server no longer has."""
        return [foil.at for foil in self._seat.lost] if self._seat else []

    @property
    def _seats(self) -> list[Seat]:
        return [*self._left, *filter(None, [self._seat])]

    def sit(self, member: Member, key: str) -> None:
        """With no key, the same person stays as they are, and anybody else has no seat."""
        if self._seat and (key or member.limited or self._seat.member_id != member.id):
            self._seat.leave()
            self._left, self._seat = [seat for seat in self._seats if seat.busy], None
        if key:
            self._seat = Seat(self._folder, member.id, key, self._changed)

    def stop(self) -> None:
        for seat in self._seats:
            if seat.busy:
                seat.wait(1)
            seat.stop()

    def _changed(self) -> None:
        self.changes += 1

    def _hear(self, record: Record) -> None:
        """A change that the person at this desk has just made needs no second approval."""
        seat, event = self._seat, record.event
        if seat and seat.member_id == record.author and self._journal.wrote(record):
            if isinstance(event, MemberSaved):
                seat.approve(Approval(event.member.id, roles=_roles(event.member)))
            elif isinstance(event, PasswordSet):
                who = record.stream.removeprefix(PASSWORDS)
                seat.approve(Approval(who, verifier=passwords.verifier_in(event.hash)))


def _roles(member: Member) -> list[str]:
    return sorted(role.value for role in member.roles) if member.active else []
