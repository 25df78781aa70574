"""Edits made as the window makes them, through forms, on the small kennel pack."""

from datetime import timedelta
from pathlib import Path

from emd.approval.impact import measure
from protocols.edit.additions import Additions
from protocols.edit.forms import Forms
from protocols.edit.outline import Outline, sections
from protocols.edit.prover import Proof, check_fully
from protocols.loader import load_pack
from tests.support import STAFF

KENNEL = load_pack(Path(__file__).parent / "protocols" / "kennel")
DIRECTOR = STAFF["medical_director"]
PAW, ATE = "cards/70-paw.yaml", "cards/80-ate.yaml"


def part_at(pack, *at):
    outline = Outline(pack)
    return next(p for section in sections(outline.files) for p in outline.parts(section) if p.at == at)


def form_at(pack, *at):
    return Forms(Outline(pack)).of(part_at(pack, *at))


def filled(pack, form, typed):
    assert typed.keys() <= {field.label for field in form.fields}
    return form.apply(Outline(pack).files, [typed.get(field.label, field.value) for field in form.fields])[0]


def changed(pack, at, typed):
    return filled(pack, form_at(pack, *at), typed)


def added(pack, file, what, typed, after=None):
    outline = Outline(pack)
    section = next(section for section in sections(outline.files) if section.file == file)
    offered = Additions(Forms(outline), section, after and part_at(pack, *after)).offered()
    return filled(pack, offered[what](), typed)


def fewer_thorns(pack=KENNEL, least="2"):
    """C-1 from two thorns, where it was three."""
    return changed(pack, (PAW, "codes", "C-1"), {"Applies if": {"thorns": [{"from": least}, "unknown"]}})


def asking_about_blood(pack=KENNEL):
    """A new question on the paw card, which can raise it to C."""
    typed = {"Short name": "Bleeding", "Wording": {"en": "Any blood?", "fr": "Du sang ?"}}
    pack = added(pack, PAW, "New question with answers to pick", typed).load()
    return added(
        pack, PAW, "Code", {"Level": "C", "Title": "Bleeds", "Applies if": {"bleeding": ["yes", "unknown"]}}
    )


def save(centre, files):
    drafting = centre.approval.drafting
    drafting.save(DIRECTOR, drafting.latest, files, "An edit")
    return drafting.latest


def check(centre, pack):
    centre.approval.record_check(DIRECTOR, Proof(pack.hash, True, check_fully(pack)))


def impact_of(centre, pack, profile=None):
    profile = profile or centre.dispatch.board.profile
    return measure(DIRECTOR, centre.archive, profile, centre.packs.active, pack, centre.clock.now())


def approve(centre, files):
    pack = save(centre, files)
    check(centre, pack)
    centre.approval.approve(DIRECTOR, pack, impact_of(centre, pack))
    return pack


def train(centre, pack):
    names = [member.id for member in centre.approval.untrained(pack.hash)]
    centre.approval.record_training(STAFF["supervisor"], pack.hash, names, "Morning class")


def put_into_use(centre, files, in_days=0):
    pack = approve(centre, files)
    train(centre, pack)
    today = centre.clock.now().astimezone(centre.settings.zone).date()
    centre.approval.activate(DIRECTOR, pack.hash, today + timedelta(days=in_days))
    return pack
