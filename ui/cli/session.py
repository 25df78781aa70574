"""Opening the data folder for a command, as somebody who may use it."""

import argparse
import getpass
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from protocols.errors import BadInput
from ui.cli.common import data_folder

if TYPE_CHECKING:
    from emd.centre import Centre
    from emd.staff.roles import Member


@contextmanager
def open_centre(args: argparse.Namespace, default: str = "centre") -> Iterator[tuple["Centre", "Member"]]:
    """No sign-in is needed while the folder has no staff, or on the demo."""
    # Every command's module is imported at each start, and most never open the database.
    from emd.centre import Centre
    from emd.staff.roles import with_every_role

    with Centre(data_folder(args, default), console="Command line") as centre:
        if centre.link:
            centre.link.settle(centre.journal, 5)
        if centre.accounts.passwordless or not centre.roster.members:
            yield centre, with_every_role("(command line)", "the command line")
        else:
            member = centre.accounts.sign_in(*_credentials(args))
            centre.sit(member)
            if centre.link:
                centre.link.dispatching = False  # nobody is watching a board here
            yield centre, member


def _credentials(args: argparse.Namespace) -> tuple[str, str]:
    name = getattr(args, "user", None) or os.environ.get("EMD_USER")
    if not name:
        raise BadInput("This data folder has staff, so sign in: give --user NAME or set EMD_USER.")
    return name, ask_password(f"Password for {name}")


def ask_password(prompt: str) -> str:
    if password := os.environ.get("EMD_PASSWORD"):
        return password
    if sys.stdin is None or not sys.stdin.isatty():
        raise BadInput("There is no terminal to ask for the password on. Set EMD_PASSWORD.")
    try:
        return getpass.getpass(f"{prompt}: ")
    except (EOFError, KeyboardInterrupt):
        raise BadInput("No password was given.") from None
