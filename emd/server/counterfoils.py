"""A console keeps no review, so it cannot tell from its own record that a new primary has lost one.
It keeps a counterfoil of each entry instead: a place in the server's chain and a time, and nothing else."""

import json
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from emd import files
from emd.server import remote
from emd.server.wire import Wire
from emd.store.chain import Seal
from emd.store.stored import stream_key
from protocols.errors import BadInput

_KEPT = 500


class Counterfoil(NamedTuple):
    seal: Seal
    at: datetime


class Counterfoils:
    """One person's, at one console."""

    def __init__(self, folder: Path, member_id: str) -> None:
        self._path = folder / f"counterfoils-{stream_key(member_id).hex()[:16]}.json"

    def add(self, foil: Counterfoil) -> None:
        self._save([*self._read(), foil][-_KEPT:])

    def discard(self, foils: Iterable[Counterfoil]) -> None:
        if gone := set(foils):
            self._save([foil for foil in self._read() if foil not in gone])

    def unmatched(self, wire: Wire) -> list[Counterfoil]:
        """Those whose place is no longer in the server's chain, oldest first."""
        foils = self._read()
        held = remote.holding(wire, (foil.seal for foil in foils))
        return [foil for foil in foils if foil.seal not in held]

    def _read(self) -> list[Counterfoil]:
        try:
            return [
                Counterfoil(Seal(int(position), bytes.fromhex(hash_)), datetime.fromisoformat(at))
                for position, hash_, at in json.loads(self._path.read_bytes())
            ]
        except (OSError, ValueError, TypeError):
            return []

    def _save(self, foils: list[Counterfoil]) -> None:
        rows = [(seal.position, seal.hash.hex(), at.isoformat()) for seal, at in foils]
        with suppress(BadInput):  # a full disk here must not stop a review from reaching the server
            files.save(self._path, json.dumps(rows).encode(), private=True)
