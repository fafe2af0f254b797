"""The `inforce` command."""
