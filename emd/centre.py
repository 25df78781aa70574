"""The one place where the parts are wired together."""

from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Self

from emd.archive import Archive
from emd.call.events import STREAM as CALLS
from emd.clock import Clock, SteadyClock
from emd.desk import Desk, console_tag
from emd.dispatch import index as incidents
from emd.floor.access import AccessLog
from emd.floor.emergency_rule import EmergencyRule
from emd.packs import Packs
from emd.record import Record
from emd.server.membership import console_name, has_joined
from emd.settings import Agency, Settings
from emd.staff.accounts import Accounts
from emd.staff.roles import Member, Permission
from emd.staff.roster import Roster
from emd.store import calls
from emd.store.database import open_database
from emd.store.drafts import Drafts
from emd.store.files import remove_expired
from emd.store.journal import Journal
from emd.store.stored import EXPIRIES
from protocols.errors import BadInput
from protocols.model import Pack

if TYPE_CHECKING:
    from emd.approval.service import Approval
    from emd.dispatch.service import Dispatch
    from emd.exchange.switchboard import Switchboard
    from emd.feed.service import Feed
    from emd.feed.setup import Setup
    from emd.floor.lookup import Lookup
    from emd.floor.outages import Outages
    from emd.places.service import Places
    from emd.server.link import Link
    from emd.server.people import People

DEFAULT_CONSOLE = "Desk 1"
PROJECTIONS = (calls.project, incidents.project)


class Centre:
    """A data folder, opened at one console. Parts that a command may not need are built on first use."""

    def __init__(
        self,
        folder: Path,
        clock: Clock | None = None,
        console: str = DEFAULT_CONSOLE,
        *,
        starter: Pack | None = None,
        durable: bool = True,
    ) -> None:
        joined = has_joined(folder)
        if joined and console == DEFAULT_CONSOLE:
            console = console_name(folder)
        self.folder, self.console = folder, console
        self.clock = clock or SteadyClock()
        engine = open_database(folder, durable)
        self.link: Link | None = None  # these two are None at a console that works alone
        self.people: People | None = None
        if joined:
            from emd.server import link  # a console that works alone need not load psycopg

            self.link = link.Link(folder, engine, self.clock)
        self.journal = Journal(engine, folder, self.clock, console, PROJECTIONS, self.link)
        self.journal.listen(EXPIRIES, "Removing recordings", partial(remove_expired, folder))
        self.agency = Agency(self.journal)
        self.roster = Roster(self.journal)
        self.packs = Packs(self.journal, starter)
        self.archive = Archive(self.journal, self.packs)
        self.accounts = Accounts(self.journal, self.roster, self.agency, keyed=joined)
        self.access = AccessLog(self.journal)
        self.drafts = Drafts(folder / f"drafts-{console_tag(console)}.json")
        if self.link:
            from emd.server import people

            self.people = people.People(folder, self.journal)
            self.link.start()

    def require_link(self) -> "Link":
        if self.link is None:
            raise BadInput("This console works alone. To join it to a centre, run: emd join")
        return self.link

    def sit(self, member: Member) -> None:
        """Tells the server's side who is at this console now."""
        if self.link and self.people:
            self.link.dispatching = member.may(Permission.DISPATCH)
            self.people.sit(member, self.accounts.take_key(member.id))

    @property
    def settings(self) -> Settings:
        return self.agency.settings

    @cached_property
    def desk(self) -> Desk:
        desk = Desk(self.journal, self.packs, self.agency, self.archive)
        self.journal.listen(CALLS, "Call handover", lambda _: None, partial(self._refold_call, desk))
        return desk

    def _refold_call(self, desk: Desk, stream: str) -> None:
        """Two consoles have worked this call at once. It stays at the one whose entries count."""
        call = self.archive.load(stream)
        if call.live and call.console == self.console:
            desk.calls[stream] = call
        else:
            desk.calls.pop(stream, None)

    @cached_property
    def emergency_rule(self) -> EmergencyRule:
        return EmergencyRule(self.journal, self.roster)

    @cached_property
    def lookup(self) -> "Lookup":
        from emd.floor.lookup import Lookup

        return Lookup(self.journal, self.archive, self.packs, self.roster, self.access, self._response)

    @cached_property
    def outages(self) -> "Outages":
        from emd.floor.outages import Outages

        return Outages(self.journal, self.agency, self.roster, self.packs, self.archive)

    @cached_property
    def approval(self) -> "Approval":
        from emd.approval.service import Approval

        return Approval(self.journal, self.packs, self.roster, self.agency)

    @cached_property
    def places(self) -> "Places":
        from emd.places.service import Places

        return Places(self.journal, self.agency)

    @cached_property
    def dispatch(self) -> "Dispatch":
        from emd.dispatch.service import Dispatch

        return Dispatch(self.journal, self.agency, self.archive, self.packs, self.places)

    @cached_property
    def switchboard(self) -> "Switchboard":
        from emd.exchange.switchboard import Switchboard

        return Switchboard(self.desk, self.clock)

    @cached_property
    def connections(self) -> "Setup":
        from emd.feed.setup import Setup

        return Setup(self.journal, self.agency, self.folder)

    @cached_property
    def feed(self) -> "Feed":
        from emd.feed.service import Feed

        return Feed(self)

    def _response(self, call: str) -> list[tuple[Record, str]]:
        from emd.dispatch.log import log

        board = self.dispatch.board
        return log(board.host(board.incident(call)))

    def close(self) -> None:
        self.drafts.save()
        if self.link and self.people:
            self.link.finish(self.journal)
            self.people.stop()
        self.journal.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
