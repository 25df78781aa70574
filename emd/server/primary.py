"""Telling the primary from a former one that has come back. The folder remembers, so a restart does too."""

import json
from contextlib import suppress
from pathlib import Path

from emd import files
from emd.server import remote
from emd.server.wire import SILENCE_SECONDS, Address, Wire
from protocols.errors import BadInput

TIMELINES_FILE = "server.timelines"
_ERA = "SELECT system_identifier, left(pg_walfile_name(pg_current_wal_lsn()), 8) FROM pg_control_system()"


def admit(wire: Wire, folder: Path) -> None:
    """Each promotion starts a higher timeline."""
    remote.centre_id(wire)
    system, timeline = map(str, wire.row(_ERA))
    known = _timelines(folder)
    if timeline < known.get(system, ""):
        raise BadInput("it is a former primary, and another has been promoted")
    if timeline != known.get(system):
        with suppress(BadInput):  # a full disk must not cut the link as well
            files.save(folder / TIMELINES_FILE, json.dumps(known | {system: timeline}).encode())


def find(address: Address, folder: Path) -> Address:
    """The one of its hosts that is primary now. It waits for the network."""
    causes = []
    for host in address.hosts():
        try:
            with host.visit() as wire:
                wire.patience = SILENCE_SECONDS
                try:
                    admit(wire, folder)
                except BadInput as error:
                    raise BadInput(f"The server {host.label}: {str(error).rstrip('.')}.") from error
            return host
        except BadInput as error:
            causes.append(str(error))
    raise BadInput(" ".join(causes))


def _timelines(folder: Path) -> dict[str, str]:
    try:
        return {key: str(value) for key, value in json.loads((folder / TIMELINES_FILE).read_bytes()).items()}
    except (OSError, ValueError, AttributeError):
        return {}
